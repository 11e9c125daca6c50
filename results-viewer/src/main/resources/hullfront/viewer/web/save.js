// Hands pictures and tables to the reader as files.

/** @import { Cell } from "./types.js" */
import { html } from "./dom.js";

/** @param {string} name without its extension @param {string} extension @param {BlobPart} content */
export function save(name, extension, content) {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", {
    href,
    download: `${stem.toLowerCase().slice(-120) || "hullfront"}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A spreadsheet that reads decimal commas wants semicolons between cells. */
export const csvStyle = { decimalComma: false };

/** @param {Cell} cell */
function csvCell(cell) {
  if (cell === null) return "";
  if (typeof cell === "number") {
    return Number.isFinite(cell)
      ? String(cell).replace(".", csvStyle.decimalComma ? "," : ".")
      : "";
  }
  if (typeof cell === "boolean") return cell ? "pass" : "fail";
  const text = typeof cell === "string" ? cell : cell.text;
  // A spreadsheet would run text that starts like a formula.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Excel needs the byte order mark to read UTF-8. @param {string} name @param {Cell[][]} rows */
export function saveCsv(name, rows) {
  const between = csvStyle.decimalComma ? ";" : ",";
  save(name, "csv", `\ufeff${rows.map((row) => `${row.map(csvCell).join(between)}\r\n`).join("")}`);
}

/** @param {string} name @param {SVGSVGElement} picture */
export function saveSvg(name, picture) {
  save(name, "svg", new XMLSerializer().serializeToString(picture));
}

/** @param {string} name @param {SVGSVGElement | HTMLCanvasElement} picture */
export async function savePng(name, picture) {
  const canvas = picture instanceof HTMLCanvasElement ? picture : await rasterised(picture);
  canvas.toBlob((blob) => blob && save(name, "png", blob));
}

/** At twice the size, to stay sharp in a document. @param {SVGSVGElement} picture */
async function rasterised(picture) {
  const source = encodeURIComponent(new XMLSerializer().serializeToString(picture));
  const image = html("img", { src: `data:image/svg+xml,${source}` });
  await image.decode();
  const canvas = html("canvas", { width: 2 * image.width, height: 2 * image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}
