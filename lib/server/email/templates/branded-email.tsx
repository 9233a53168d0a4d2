import {
  Button,
  Column,
  Container,
  Head,
  Heading,
  Html,
  Link,
  Preview,
  Row,
  Section,
  Text,
} from "@react-email/components";
import type { CSSProperties, ReactElement } from "react";
import { directionOf } from "@/lib/i18n/direction";
import { languageAttributes } from "@/lib/i18n/language";
import { translator } from "@/lib/i18n/translator";
import { EmailFooter } from "./footer";
import { Formatted } from "./formatted";
import { EmailHeader } from "./header";
import type { Letterhead } from "./letterhead";
import { Lines, splitByDirection } from "./lines";
import { type EmailScheme, painter, styleSheets } from "./styles";
import type { Wording } from "./wording";

interface Props {
  letterhead: Letterhead;
  wording: Wording;
  scheme: EmailScheme;
}

/** Otherwise one long word would widen the whole mail. */
const FIXED = { tableLayout: "fixed", wordWrap: "break-word" } as const;

/** Where a language's lines may end. Any other is hyphenated, by the clients that can. */
const LINE_BREAKS: Record<string, CSSProperties> = {
  en: {},
  ja: { wordBreak: "auto-phrase", lineBreak: "strict" },
  ko: { wordBreak: "keep-all" },
};

/** The layout of every template: tables and inline hex colours, which all mail clients draw. */
export function BrandedEmail({ letterhead, wording, scheme }: Props): ReactElement {
  const { fontBody, radiusLg } = letterhead.tokens.values;
  const paint = painter(letterhead);
  const schemes = scheme === "auto" ? "light dark" : scheme;
  const card = { ...FIXED, borderWidth: 1, borderStyle: "solid", borderRadius: radiusLg };
  // Webmail drops the outer elements, so the outermost table says it again.
  const language = languageAttributes(letterhead.settings.language);
  const breaks = LINE_BREAKS[new Intl.Locale(language.lang).language] ?? { hyphens: "auto" };
  return (
    <Html {...language}>
      <Head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content={schemes} />
        <meta name="supported-color-schemes" content={schemes} />
        <title>{wording.subject}</title>
        {styleSheets(letterhead, scheme).map((css) => (
          <style key={css}>{css}</style>
        ))}
      </Head>
      <body {...paint("page", { margin: 0 })}>
        <Preview>{[...wording.text].slice(0, 75).join("")}</Preview>
        <Row {...language} style={FIXED}>
          <Column {...paint("page", { padding: "24px 12px", fontFamily: fontBody })}>
            <Container style={{ ...FIXED, maxWidth: 560 }}>
              <Section {...paint("card", card)}>
                <EmailHeader letterhead={letterhead} />
                <Row style={FIXED}>
                  <Column
                    className="inset"
                    style={{ padding: 36, fontFamily: fontBody, ...breaks }}
                  >
                    <Message letterhead={letterhead} wording={wording} />
                  </Column>
                </Row>
              </Section>
              <EmailFooter letterhead={letterhead} />
            </Container>
          </Column>
        </Row>
      </body>
    </Html>
  );
}

function Message({ letterhead, wording }: Omit<Props, "scheme">): ReactElement {
  const { heading, text, formatted, button, note } = wording;
  const { fontHeading, radiusMd } = letterhead.tokens.values;
  const { baseSize: fontSize } = letterhead.settings.typography;
  const paint = painter(letterhead);
  const title = { fontFamily: fontHeading, fontSize: fontSize * 1.5, lineHeight: 1.35 };
  const shape = { borderWidth: 1, borderStyle: "solid", borderRadius: radiusMd };
  const hint = translator(letterhead)("mailLinkHint");
  const small = { fontSize: 13, lineHeight: "20px", margin: "24px 0 0" };
  return (
    <>
      <Heading dir={directionOf(heading)} {...paint("text", { ...title, margin: "0 0 12px" })}>
        {heading}
      </Heading>
      {formatted && <Formatted letterhead={letterhead} nodes={formatted} />}
      {!formatted &&
        splitByDirection(text).map((passage, index) => (
          <Text
            key={index}
            dir={directionOf(passage)}
            {...paint("text", { fontSize, lineHeight: 1.6, margin: index > 0 ? "1.6em 0 0" : "0" })}
          >
            <Lines text={passage} />
          </Text>
        ))}
      {button && (
        <Section style={{ ...FIXED, marginTop: 24 }}>
          <Button
            href={button.url}
            dir={directionOf(button.label)}
            {...paint("button", { ...shape, fontSize, fontWeight: 600, padding: "12px 24px" })}
          >
            {button.label}
          </Button>
        </Section>
      )}
      {button && note && (
        <Text dir={directionOf(hint)} {...paint("muted", small)}>
          {hint}
          <br />
          <Link href={button.url} dir="ltr" {...paint("link", { textDecorationLine: "underline" })}>
            {button.url}
          </Link>
        </Text>
      )}
      {note && (
        <Text dir={directionOf(note)} {...paint("muted", { ...small, margin: "12px 0 0" })}>
          {note}
        </Text>
      )}
    </>
  );
}
