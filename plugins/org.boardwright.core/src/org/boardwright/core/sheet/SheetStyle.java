package org.boardwright.core.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sheet's style. Colour only repeats what words and weight say, and nothing relies on printed backgrounds. */
final class SheetStyle {
    private static final String RULES = """
            :root { color-scheme: light; }
            * { box-sizing: border-box; }
            body { font: 8.5pt/1.3 "Segoe UI", "Helvetica Neue", Arial, sans-serif; color: #16191d; margin: 0; }
            a { color: inherit; text-decoration: none; }
            p { margin: 0; }
            header { border-bottom: 2pt solid; padding-bottom: 3mm; }
            .kind { font-weight: 600; letter-spacing: .12em; text-transform: uppercase; color: #1d4e79; }
            h1 { font-size: 24pt; line-height: 1.15; margin: 1mm 0; overflow-wrap: anywhere; }
            h2 { font-size: 16pt; margin: 0; padding-bottom: 1.5mm; border-bottom: 2pt solid; overflow-wrap: anywhere; }
            h2 small { font-size: 10pt; font-weight: 400; margin-left: 2mm; }
            h3 { font-size: 10.5pt; color: #1d4e79; margin: 4.5mm 0 1mm; }
            h2, h3, .note, .leads, thead { break-after: avoid; }
            tr, li, .signatures, .overview { break-inside: avoid; }
            .note, .how, .legend, .state, .stamp, .defaults { color: #464d55; }
            .note { margin-bottom: 1mm; }
            .legend { font-size: 7.5pt; margin-top: 3mm; }
            table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th { font-size: 8pt; text-align: left; border-bottom: .9pt solid; }
            th, td { padding: .7mm 3mm .7mm 0; vertical-align: baseline; }
            th:last-child, td:last-child { padding-right: 0; }
            td { border-bottom: .4pt solid #c3c8ce; overflow-wrap: break-word; max-width: 75mm; }
            .name { font-weight: 600; max-width: 40mm; }
            .port { max-width: 50mm; }
            .stamp { white-space: nowrap; font-size: 8pt; width: 1%; }
            .leads td { border-bottom: 0; }
            .defaults { font-size: 7pt; columns: 3; padding-left: 4mm; }
            .aside { font-size: 7.5pt; font-weight: 400; color: #464d55; }
            .head { display: flex; gap: 6mm; margin: 2mm 0; }
            .head div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
            dt { font-size: 7.5pt; color: #464d55; }
            dd { margin: 0; font-size: 10pt; font-weight: 600; min-height: 5mm; }
            dd:empty { border-bottom: .4pt solid; }
            .plant { font-size: 11pt; margin-top: 1.5mm; overflow-wrap: anywhere; }
            .punch, .signals { table-layout: fixed; }
            .punch td, .signals td { overflow-wrap: anywhere; }
            .punch tbody { break-inside: avoid; border-bottom: .4pt solid #c3c8ce; }
            .punch td { border-bottom: 0; padding-top: .3mm; padding-bottom: .3mm; }
            .punch th:nth-child(1) { width: 17%; }
            .punch th:nth-child(2) { width: 28%; }
            .signals td { vertical-align: top; }
            .signals th:nth-child(1) { width: 12%; }
            .signals th:nth-child(2) { width: 19%; }
            .signals th:nth-child(n + 3) { width: 14%; }
            .signals th:last-child { width: 27%; }
            .check { display: flex; gap: 2mm; }
            .remark { font-style: italic; }
            .done { color: #17622e; }
            .open { color: #8a5200; font-weight: 600; }
            .wrong { color: #b01818; font-weight: 700; text-decoration: underline; }
            .box { display: inline-block; flex: none; position: relative; width: 3.6mm; height: 3.6mm;
              border: .9pt solid #16191d; border-radius: .5mm; vertical-align: middle; }
            .ticked::after { content: ""; position: absolute; left: .9mm; top: 0; width: .9mm; height: 2mm;
              border: solid #16191d; border-width: 0 1.5pt 1.5pt 0; transform: rotate(40deg); }
            .steps { list-style: none; margin: 0; padding: 0; border-top: .9pt solid; counter-reset: step; }
            .steps li { display: flex; gap: 2.5mm; padding: 1mm 0; border-bottom: .4pt solid #c3c8ce; }
            .steps li::before { counter-increment: step; content: counter(step); flex: none; width: 4mm;
              text-align: right; font-weight: 600; }
            .words { flex: 1; min-width: 0; overflow-wrap: anywhere; }
            .how { white-space: pre-line; }
            .what { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 3mm; }
            .state { font-size: 7pt; }
            .figures { display: flex; flex-wrap: wrap; gap: 1.5mm 3mm; max-width: 46%; margin-left: 2mm;
              align-content: flex-start; }
            figure { margin: 0; min-width: 16mm; text-align: center; font-size: 7.5pt; }
            svg { display: block; margin: 0 auto; }
            svg .body, svg .slot { fill: #fff; stroke: #16191d; }
            svg .body { fill: #eceef1; }
            svg .solid { fill: #16191d; }
            svg text { font-size: 9px; text-anchor: middle; }
            .position { display: block; border: 1px solid; border-radius: 2px; padding: 1mm 2mm; font-weight: 600; }
            .signatures { margin-top: 9mm; }
            .signature { display: flex; gap: 5mm; margin-top: 13mm; }
            .signature b { flex: none; width: 32mm; margin-top: -4mm; }
            .blank { flex: 2; border-top: .7pt solid #16191d; font-size: 7.5pt; color: #464d55; }
            .blank:nth-of-type(2) { flex: 1; }
            .board { break-before: page; }
            @media screen {
              html { background: #e4e7eb; }
              body { background: #fff; max-width: 210mm; margin: 8mm auto; padding: 15mm; box-shadow: 0 1px 6px #0003; }
              .board { margin-top: 16mm; }
            }
            """;

    private SheetStyle() {}

    static String page(int board) {
        return "board" + board;
    }

    /** Browsers that know page margin boxes print the footer, the board's name and a number on each page. */
    static String withFooter(String footer, List<String> boards) {
        String boardPages = IntStream.range(0, boards.size())
                .mapToObj(index -> "@page " + page(index) + " { @top-right { font-weight: bold; content: \""
                        + escaped(boards.get(index)) + "\"; } }\n")
                .collect(Collectors.joining());
        return RULES + """
                @page { size: A4; margin: 14mm 14mm 16mm 18mm; font: 7.5pt Arial, sans-serif; color: #464d55;
                  @bottom-right { content: "Page " counter(page) " of " counter(pages); }
                  @bottom-left { content: "FOOTER"; }
                }
                """.replace("FOOTER", escaped(footer)) + boardPages;
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(point -> Character.isLetterOrDigit(point)
                        ? Character.toString(point)
                        : "\\" + Integer.toHexString(point) + " ")
                .collect(Collectors.joining());
    }
}
