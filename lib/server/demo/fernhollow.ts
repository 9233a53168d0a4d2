import type { DemoPartner } from "./demo-partner";
import * as art from "./fernhollow-art";

const CALENDAR = `Our ground is heavy clay at 180 metres, so we run about two weeks behind the coast. If your last frost comes earlier than mid-May, move everything forward.

## Through the year

| Month | Plant | Look after |
| --- | --- | --- |
| February | Bare-root apples and pears | Cut old fronds off the ferns |
| April | Dahlia tubers, in pots under glass | Mulch while the soil is wet |
| June | Dahlias, out in the border | Stake before they need it |
| September | Meadow seed and spring bulbs | Mow the meadow and rake it clean |

## Planting a bare-root tree

1. Soak the roots for an hour.
2. Dig a square hole, twice as wide as the roots and no deeper.
3. Keep the graft a hand's width **above** the soil.
4. Water it in, even if it is raining.

> If the ground is frozen when your tree arrives, leave it wrapped in a cold shed. It will keep for ten days.

Still unsure? Bring a photograph when you [visit](/visit).`;

const VISIT = `We are at the foot of Hollow Lane, a mile past the mill. The number 14 bus stops at the gate.

## Opening hours

| Season | Days | Hours |
| --- | --- | --- |
| March to October | Tuesday to Sunday | 9:00 to 17:00 |
| November to February | Friday and Saturday | 10:00 to 15:00 |

The paths are level gravel, and dogs on leads are welcome. Bring back our pots and we will use them again.

## Workshops

Propagation mornings run on the first Saturday of the month, for eight people at a time. To keep a place, write to hello@fernhollow.example.`;

const TRADE = `Prices are per plant, for ten or more of one variety. Order by Tuesday for Friday's van.

| Plant | Size | Price |
| --- | --- | --: |
| Soft shield fern | 2 litres | £5.40 |
| Hart's tongue fern | 2 litres | £4.90 |
| Apple, one year old | Bare root | £14.50 |`;

export const fernhollow: DemoPartner = {
  slug: "fernhollow",
  name: "Fernhollow Nursery",
  logo: art.logo,
  banner: art.banner,
  theme: {
    brand: {
      tagline:
        "Hardy ferns, old orchard fruit and meadow seed, all raised outdoors and without peat.",
    },
    seeds: { primary: "#2f6b45", secondary: "#c4623a", accent: "#e9b44c", neutralTint: "strong" },
    typography: { heading: "Fraunces", body: "Source Sans 3", baseSize: 17 },
    shape: { radius: { sm: 2, md: 4, lg: 6, xl: 10 }, shadow: "none" },
    layout: {
      items: "masonry",
      header: "static",
      headerAlign: "center",
      menu: "underline",
      card: "minimal",
      footer: "centered",
    },
    links: {
      support: "hello@fernhollow.example",
      privacy: "https://fernhollow.example/privacy",
      terms: "https://fernhollow.example/terms",
    },
  },
  home: {
    heading: "Plants that have already met the weather",
    actionLabel: "Plan your visit",
    actionLink: "/visit",
    itemsHeading: "In the nursery this season",
  },
  items: [
    {
      title: "Ferns for dry shade",
      text: "Forty kinds, grown from our own spores. Most will settle under a tree where nothing else does.",
      picture: art.ferns,
    },
    {
      title: "Orchard apples",
      text: "Grafted from local trees, and lifted bare-root from November.",
      link: "/planting-calendar",
      picture: art.orchard,
    },
    {
      title: "Dahlia tubers",
      text: "Single flowers that bees can get into, divided by hand each spring.",
      picture: art.dahlias,
    },
    {
      title: "The seed exchange",
      text: "Take a packet in spring, and bring us some of your own in autumn.",
      picture: art.seeds,
    },
    {
      title: "Propagation mornings",
      text: "Learn to take cuttings, and go home with a tray of them.",
      link: "/visit#workshops",
      picture: art.workshop,
    },
    {
      title: "Meadow mix for clay",
      text: "Twenty-two native species, gathered from the field behind the glasshouse.",
      picture: art.meadow,
    },
  ],
  pages: [
    {
      slug: "planting-calendar",
      title: "Planting calendar",
      description: "What to put in the ground, and when.",
      body: CALENDAR,
    },
    {
      slug: "visit",
      title: "Visit",
      description: "Three acres, one glasshouse and a kettle that is always on.",
      body: VISIT,
    },
    {
      slug: "trade",
      title: "Trade list",
      description: "For gardeners and designers with an account.",
      body: TRADE,
      membersOnly: true,
    },
  ],
};
