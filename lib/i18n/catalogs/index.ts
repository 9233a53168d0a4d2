// Written from this folder's files whenever Tincture is started or tested.
import arCatalog from "./ar.json" with { type: "json" };
import deCatalog from "./de.json" with { type: "json" };
import enCatalog from "./en.json" with { type: "json" };
import esCatalog from "./es.json" with { type: "json" };
import frCatalog from "./fr.json" with { type: "json" };
import heCatalog from "./he.json" with { type: "json" };
import hiCatalog from "./hi.json" with { type: "json" };
import itCatalog from "./it.json" with { type: "json" };
import jaCatalog from "./ja.json" with { type: "json" };
import koCatalog from "./ko.json" with { type: "json" };
import nlCatalog from "./nl.json" with { type: "json" };
import plCatalog from "./pl.json" with { type: "json" };
import ptCatalog from "./pt.json" with { type: "json" };
import trCatalog from "./tr.json" with { type: "json" };
import zhHansCatalog from "./zh-Hans.json" with { type: "json" };

export const CATALOGS = {
  ar: arCatalog,
  de: deCatalog,
  en: enCatalog,
  es: esCatalog,
  fr: frCatalog,
  he: heCatalog,
  hi: hiCatalog,
  it: itCatalog,
  ja: jaCatalog,
  ko: koCatalog,
  nl: nlCatalog,
  pl: plCatalog,
  pt: ptCatalog,
  tr: trCatalog,
  "zh-Hans": zhHansCatalog,
};
