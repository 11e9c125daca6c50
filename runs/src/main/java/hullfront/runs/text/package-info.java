/**
 * Users' files as people really save them. All reading goes through {@link
 * hullfront.runs.text.TextFile} (lines), {@link hullfront.runs.text.Table} (CSV, text and xlsx) or
 * {@link hullfront.runs.text.Document} (YAML and JSON); all writing through {@link
 * hullfront.runs.text.AtomicFile} or {@link hullfront.runs.text.Sheet}. Whatever is wrong with a
 * file is a {@link hullfront.runs.text.BadInput}.
 */
@NullMarked
package hullfront.runs.text;

import org.jspecify.annotations.NullMarked;
