import type { DemoPartner } from "./demo-partner";
import * as art from "./nakhla-art";

const VISIT = `نستقبلكم في المزرعة طوال موسم الحصاد، والقهوة علينا. انظر [ساعات العمل](#ساعات-العمل) قبل أن تنطلق.

## العنوان

مزرعة نخلة
طريق العين القديمة
واحة السدر

## ساعات العمل

| اليوم | المتجر | جولة المزرعة |
| --- | --- | --- |
| من السبت إلى الخميس | من 8 إلى 12<br>من 16 إلى 21 | 9 صباحًا |
| الجمعة | من 16 إلى 21 | لا توجد |

## قبل الزيارة

- ارتدِ حذاءً مريحًا، فالطريق بين النخيل رملي.
- الأطفال دون الثانية عشرة يدخلون مجانًا.

> Visiting from abroad? We give the tour in English on Saturdays.`;

/** In Arabic, to show a portal that runs right to left. */
export const nakhla: DemoPartner = {
  slug: "nakhla",
  name: "تمور نخلة",
  logo: art.logo,
  banner: art.banner,
  theme: {
    language: "ar",
    wording: { getStarted: "انضم إلى نادي الحصاد" },
    brand: { tagline: "تمور نقطفها بأيدينا، وقهوة نحمّصها كل صباح، تصلك إلى باب البيت." },
    seeds: { primary: "#9a4a1c", secondary: "#2f6f4f", accent: "#e9b44c" },
    layout: { menu: "underline", card: "classic", footer: "columns" },
    links: {
      website: "https://nakhla.example",
      support: "mailto:ahlan@nakhla.example?subject=استفسار",
      privacy: "https://nakhla.example/privacy",
      terms: "https://nakhla.example/terms",
    },
  },
  home: { heading: "من الواحة إلى مائدتك", itemsHeading: "ما نقدّمه" },
  items: [
    {
      title: "تمور الموسم",
      text: "خلاص وسكري وبرحي، نعبّئها في يوم قطافها.",
      link: "/visit",
      picture: art.dates,
    },
    {
      title: "قهوة بالهيل",
      text: "تحميص خفيف، مع هيل وزعفران نطحنهما عند الطلب.",
      link: "/visit#ساعات-العمل",
      picture: art.coffee,
    },
    {
      title: "صناديق الهدايا",
      text: "للأعياد والضيوف، مع بطاقة نكتبها بخط اليد.",
      link: "/visit",
      picture: art.gifts,
    },
  ],
  pages: [{ slug: "visit", title: "زورونا", description: "نصف ساعة من المدينة.", body: VISIT }],
};
