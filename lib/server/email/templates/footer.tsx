import { Link, Section, Text } from "@react-email/components";
import { Fragment, type ReactElement } from "react";
import { directionOf } from "@/lib/i18n/direction";
import { footerLinksOf, type Letterhead } from "./letterhead";
import { Lines } from "./lines";
import { painter } from "./styles";

const SMALL = { fontSize: 13, lineHeight: "20px", margin: "0 0 8px", textAlign: "center" } as const;

export function EmailFooter({ letterhead }: { letterhead: Letterhead }): ReactElement {
  const { brand, email } = letterhead.settings;
  const footerLinks = footerLinksOf(letterhead);
  const smallPrint = email.footerText || brand.name;
  const paint = painter(letterhead);
  return (
    <Section style={{ marginTop: 24, tableLayout: "fixed" }}>
      {footerLinks.length > 0 && (
        <Text {...paint("muted", SMALL)}>
          {footerLinks.map(({ label, url }, index) => (
            <Fragment key={index}>
              {index > 0 && "\u00a0 · \u00a0"}
              <Link href={url} {...paint("muted", { textDecorationLine: "underline" })}>
                {label}
              </Link>
            </Fragment>
          ))}
        </Text>
      )}
      <Text dir={directionOf(smallPrint)} {...paint("muted", SMALL)}>
        <Lines text={smallPrint} />
      </Text>
    </Section>
  );
}
