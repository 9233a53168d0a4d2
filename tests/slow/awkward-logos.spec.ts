import { differenceCiede2000 } from "culori";
import { api, expect, newPartner, test } from "../support/e2e";
import { openEditor } from "../support/editor";
import { fileForm } from "../support/http";
import { EXPECTED_LOGOS, logoBytes } from "../support/logos";

test("every awkward logo gives its colour or a message, in the studio as in the API", async ({
  admin: page,
}) => {
  test.slow();
  const { field, upload } = await openEditor(page);
  const twin = await newPartner();
  const primary = field("Primary colour");

  for (const { file, expect: expected } of EXPECTED_LOGOS) {
    const before = await primary.inputValue();
    await upload(file);
    const { body } = await api("POST", `${twin.theme}/logo`, fileForm(logoBytes(file), file));
    if (expected === "error") {
      await expect(page.getByLabel("Logo", { exact: true })).toHaveAccessibleDescription(
        body.detail,
      );
      await expect(primary).toHaveValue(before);
    } else {
      expect(differenceCiede2000()(body.palette[0].hex, expected), file).toBeLessThan(3);
      await expect(primary, file).toHaveValue(body.palette[0].hex);
      await expect(page.getByRole("progressbar")).toHaveCount(0);
      await expect(page.getByAltText("The logo on light")).toHaveAttribute(
        "src",
        new RegExp(body.draft.brand.logo),
      );
    }
  }
});
