import type { DemoPartner } from "./demo-partner";
import * as art from "./voltlane-art";

const ROLLOUT = `Most depots are charging six weeks after the survey, on the supply that they already have.

## Before the survey

- [x] Open a fleet account
- [ ] Send us twelve months of meter readings
- [ ] List each vehicle's daily distance and its hours in the yard

## What happens next

| Week | We | You |
| --- | --- | --- |
| 1 | Survey the yard and the supply | Give us two hours and a key |
| 3 | Lay ducts and cable | Keep one row of bays clear |
| 5 | Fit and test the chargers | Name a depot contact |
| 6 | Watch the first five nights | Hand out driver cards |

> Vans charge in the order in which they leave, so a late return never delays an early start.`;

const API = `Every charging session can be read within a minute of its end. Send your fleet's key with each request.

## List sessions

\`\`\`sh
curl https://api.voltlane.example/v2/sessions?depot=north \\
  --header "Authorization: Bearer $FLEET_KEY"
\`\`\`

| Field | Holds |
| --- | --- |
| \`vehicle\` | The registration, as on the driver's card |
| \`energy_wh\` | Energy delivered, metered at the charger |
| \`cost_pence\` | The cost before tax, at that night's rate |`;

const RATES = `These rates hold until the end of March, and exclude tax.

| Where | When | Per kWh |
| --- | --- | --: |
| Depot | 23:00 to 06:00 | 11p |
| Depot | Other hours | 26p |
| On the road | Any time | 52p |`;

export const voltlane: DemoPartner = {
  slug: "voltlane",
  name: "Voltlane",
  logo: art.logo,
  banner: art.banner,
  theme: {
    brand: {
      tagline: "Depot chargers, roadside access and one monthly bill for electric delivery fleets.",
    },
    seeds: { primary: "#c8f031", secondary: "#7c5cff", accent: "#7c5cff", neutralTint: "none" },
    typography: { heading: "Space Grotesk", body: "Inter", mono: "JetBrains Mono" },
    shape: { radius: { sm: 2, md: 2, lg: 4, xl: 4, full: 4 }, density: "compact", pattern: "grid" },
    layout: { items: "list", sidebar: "left", card: "classic" },
    mode: { default: "dark" },
    links: {
      support: "fleet@voltlane.example",
      privacy: "https://voltlane.example/privacy",
      terms: "https://voltlane.example/terms",
    },
  },
  home: {
    heading: "Every van full by six",
    actionLabel: "Plan a depot",
    actionLink: "/rollout",
    itemsHeading: "What your fleet gets",
  },
  items: [
    {
      title: "Depot charging",
      text: "Chargers that share the supply you already have, fitted and maintained by our own engineers.",
      link: "/rollout",
      picture: art.depot,
    },
    {
      title: "Cheap hours, chosen for you",
      text: "Tell us when each van leaves. We charge it in the cheapest hours before then.",
      link: "/rates",
      picture: art.tariff,
    },
    {
      title: "Rapid chargers on the route",
      text: "Bays long enough for a van, which drivers can reserve twenty minutes ahead.",
      picture: art.network,
    },
    {
      title: "One card for each driver",
      text: "Depot, road and home charging arrive on one invoice, or straight in your own system.",
      link: "/sessions-api",
      picture: art.card,
    },
  ],
  pages: [
    {
      slug: "rollout",
      title: "Depot rollout",
      description: "From the first survey to the first full night.",
      body: ROLLOUT,
    },
    {
      slug: "sessions-api",
      title: "Sessions API",
      description: "Bring charging costs into your own reports.",
      body: API,
    },
    { slug: "rates", title: "Contract rates", body: RATES, membersOnly: true },
  ],
};
