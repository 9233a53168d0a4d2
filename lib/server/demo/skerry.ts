import type { DemoPartner } from "./demo-partner";
import * as art from "./skerry-art";

const TIMETABLE = `Boats run every day from April to October. Be at the slip ten minutes before sailing, or thirty with a car.

## Port Ansa to Little Orra

| Leaves Port Ansa | Reaches Little Orra | Sails back | Takes cars |
| --- | --- | --- | --- |
| 07:15 | 07:55 | 08:10 | Yes |
| 10:30 | 11:10 | 11:25 | Yes |
| 14:00 | 14:40 | 15:00 | No |
| 17:45 | 18:25 | 18:40 | Yes |

## Lighthouse cruise

Fridays and Saturdays, an hour before sunset. The round trip takes two hours, and it is cold on deck even in July.

> When the wind is above force 7 we stay in harbour. Your ticket is then good for any later boat, or we refund it.`;

const FARES = `All fares are for the return trip. Pay at the slip or on board.

| Ticket | Fare |
| --- | --: |
| Adult | £9.60 |
| Child, 5 to 15 | £4.80 |
| Car and driver | £31.00 |
| Bicycle or dog | Free |

## Help with boarding

Both boats have a level ramp and a lift to the saloon. Tell us the day before, at crew@skerry.example, and one of the crew will meet you in the car park.

People who live on the islands pay less: see [Islanders](/islanders).`;

const ISLANDERS = `Show your resident's card to travel at half fare all year.

- **Four car spaces** on the 07:15 are held for you until the evening before.
- **Parcels** under 20 kg travel free. Leave them at the harbour office by noon.
- **Hospital appointments** come first on any sailing, even a full one.`;

export const skerry: DemoPartner = {
  slug: "skerry",
  name: "Skerry Ferries",
  logo: art.logo,
  banner: art.banner,
  theme: {
    brand: {
      tagline:
        "Four sailings a day from Port Ansa, for walkers, cyclists, cars and the morning post.",
    },
    seeds: { primary: "#1463c7", secondary: "#f2603f", accent: "#ffc857" },
    typography: { heading: "Outfit", body: "DM Sans" },
    shape: { radius: { sm: 8, md: 24, lg: 22, xl: 36 } },
    layout: { header: "transparent", footer: "columns" },
    links: {
      website: "https://skerry.example",
      support: "crew@skerry.example",
      privacy: "https://skerry.example/privacy",
      terms: "https://skerry.example/terms",
    },
  },
  home: {
    heading: "The islands are forty minutes away",
    actionLabel: "See the timetable",
    actionLink: "/timetable",
    itemsHeading: "Where we can take you",
  },
  items: [
    {
      title: "The Orra crossing",
      text: "Our everyday boat, with hot rolls in the saloon and porpoises more often than not.",
      link: "/timetable",
      picture: art.crossing,
    },
    {
      title: "Lighthouse cruise",
      text: "Out past the seal rocks at dusk, in time to see the lamp come on.",
      link: "/timetable#lighthouse-cruise",
      picture: art.light,
    },
    {
      title: "A day in Little Orra",
      text: "A painted harbour, a five-mile coast path and one very good smokehouse.",
      link: "/fares",
      picture: art.harbour,
    },
  ],
  pages: [
    {
      slug: "timetable",
      title: "Timetable",
      description: "Summer sailings, weather permitting.",
      body: TIMETABLE,
    },
    {
      slug: "fares",
      title: "Fares",
      description: "Foot passengers never need to book.",
      body: FARES,
    },
    { slug: "islanders", title: "Islanders", body: ISLANDERS, membersOnly: true },
  ],
};
