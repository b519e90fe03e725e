package org.packwright.binpacking.order;

import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Schema.Field;
import org.packwright.api.variant.Schema.Type;

/** The fields of an order, with the headings under which people list them. */
public final class OrderSchema {
  private static final Field MATERIAL =
      Field.optional(
          "material",
          "Material",
          Type.TEXT,
          "profile",
          "section",
          "grade",
          "diameter",
          "thickness",
          "species",
          "alloy",
          "grammage");

  private static final Schema.Table ITEMS =
      new Schema.Table(
          "items",
          "Items",
          List.of(
              Field.optional(
                  "id",
                  "Name",
                  Type.TEXT,
                  "name",
                  "item",
                  "label",
                  "part",
                  "piece",
                  "description",
                  "article",
                  "sku",
                  "mark",
                  "member",
                  "component",
                  "element",
                  "tag",
                  "reference",
                  "ref",
                  "position",
                  "pos"),
              Field.required(
                  "size",
                  "Size",
                  Type.NUMBERS,
                  "length",
                  "len",
                  "cut length",
                  "width",
                  "weight",
                  "volume",
                  "x"),
              Field.optional(
                  "count",
                  "Count",
                  Type.WHOLE,
                  "qty",
                  "quantity",
                  "demand",
                  "copies",
                  "pieces",
                  "pcs",
                  "amount",
                  "stk",
                  "anz",
                  "rolls",
                  "reels",
                  "no off"),
              Field.optional("optional", "Optional", Type.FLAG),
              Field.optional("profit", "Profit", Type.NUMBER, "value", "revenue"),
              Field.optional("alternatives", "Alternative sizes", Type.JSON),
              MATERIAL));

  private static final Schema.Table BINS =
      new Schema.Table(
          "bins",
          "Bin types",
          List.of(
              Field.optional(
                  "id",
                  "Name",
                  Type.TEXT,
                  "name",
                  "bin",
                  "type",
                  "label",
                  "description",
                  "host",
                  "server"),
              Field.required(
                  "capacity",
                  "Capacity",
                  Type.NUMBERS,
                  "size",
                  "length",
                  "stock length",
                  "width",
                  "weight",
                  "volume",
                  "x"),
              Field.optional(
                  "cost",
                  "Cost",
                  Type.NUMBER,
                  "price",
                  "unit price",
                  "unit cost",
                  "price each",
                  "cost each",
                  "price per bar",
                  "cost per bar",
                  "price per piece"),
              Field.optional(
                  "min", "Least", Type.WHOLE, "minimum", "copies_min", "min qty", "min quantity"),
              Field.optional(
                  "max",
                  "Most",
                  Type.WHOLE,
                  "maximum",
                  "available",
                  "in stock",
                  "on hand",
                  "qty",
                  "quantity",
                  "count",
                  "copies",
                  "qty available",
                  "quantity available",
                  "available qty",
                  "available quantity",
                  "qty on hand",
                  "qty in stock"),
              MATERIAL,
              Field.optional(
                  "trim",
                  "End trim",
                  Type.NUMBER,
                  "edge trim",
                  "side trim",
                  "trim cut",
                  "trim each end",
                  "trim per end",
                  "trim each side",
                  "trim per side",
                  "end trim each end",
                  "end allowance",
                  "anschnitt",
                  "randbeschnitt",
                  "affranchissement",
                  "despunte",
                  "intestatura"),
              Field.optional(
                  "maxItems",
                  "Most pieces",
                  Type.WHOLE,
                  "max pieces",
                  "maximum pieces",
                  "max parts",
                  "maximum items",
                  "max cuts",
                  "maximum cuts",
                  "max knives",
                  "knives",
                  "max reels",
                  "max slits")));

  /** The whole schema. */
  public static final Schema SCHEMA =
      new Schema(
          List.of(
              Field.optional(
                  "kerf",
                  "Kerf",
                  Type.NUMBER,
                  "blade",
                  "blade width",
                  "saw kerf",
                  "cut width",
                  "kerf width",
                  "blade kerf",
                  "blade thickness",
                  "saw blade",
                  "saw width",
                  "saw cut",
                  "cutting width",
                  "schnittbreite",
                  "schnittfuge",
                  "sägeblatt",
                  "trait de scie",
                  "trait de coupe",
                  "ancho de corte",
                  "spessore lama",
                  "zaagsnede"),
              Field.optional(
                  "maxBins",
                  "Most bins",
                  Type.WHOLE,
                  "max bins",
                  "maximum bins",
                  "max bars",
                  "maximum bars"),
              Field.optional("minimize", "Minimize", Type.CHOICE, "minimise")
                  .among("cost", "material"),
              Field.optional("then", "Second stage", Type.CHOICE)
                  .among(
                      Stream.of(Goal.SecondStage.values())
                          .map(Goal.SecondStage::id)
                          .toArray(String[]::new)),
              Field.optional("unit", "Unit of length", Type.CHOICE, "units", "length unit")
                  .among(LengthNotation.UNITS.toArray(String[]::new)),
              Field.optional("planUnit", "Unit of the plan", Type.CHOICE)
                  .among(LengthNotation.UNITS.toArray(String[]::new))),
          List.of(ITEMS, BINS));

  private OrderSchema() {}
}
