import { Column, Img, Row } from "@react-email/components";
import type { ReactElement } from "react";
import type { Letterhead } from "./letterhead";
import { headerColors } from "./styles";

export function EmailHeader({ letterhead }: { letterhead: Letterhead }): ReactElement {
  const { settings, tokens, logoUrl } = letterhead;
  const { backgroundColor, color } = headerColors(letterhead);
  // One less than the card's, whose border it sits inside.
  const corner = Math.max(0, parseFloat(tokens.values.radiusLg) - 1);
  // On the image too, where it styles the name that shows while images are blocked.
  const name = { color, fontFamily: tokens.values.fontHeading, fontSize: 22, fontWeight: 700 };
  return (
    <Row>
      <Column
        align="center"
        style={{
          ...name,
          backgroundColor,
          borderRadius: `${corner}px ${corner}px 0 0`,
          padding: "24px 16px",
        }}
      >
        {logoUrl ? (
          <Img src={logoUrl} alt={settings.brand.name} width={240} height={72} style={name} />
        ) : (
          settings.brand.name
        )}
      </Column>
    </Row>
  );
}
