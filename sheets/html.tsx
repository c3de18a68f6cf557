import { renderToStaticMarkup } from "react-dom/server";
import type { Language } from "../language/languages.ts";
import { translator } from "../language/strings.ts";
import type { Job } from "../solver/format/job.ts";
import type { Plan } from "../solver/format/plan.ts";
import { plainStyle, sheetLayouts } from "./from-plan.ts";
import type { PlanNotes } from "./input.ts";
import { cutSheets } from "./pages/cut-sheets.tsx";
import { paperCss, PaperPage, type Printout } from "./paper.tsx";

const SCREEN_CSS = `body { margin: 0; }
@media screen { body { background: #d5d8dc; } .sheet { margin: 16px auto; box-shadow: 0 1px 4px #0005; } }`;

/** One file that needs no other, and holds no script. */
export function printoutHtml({ paper, pages }: Printout, title: string, language: string): string {
  const markup = renderToStaticMarkup(
    <html lang={language}>
      <head>
        <meta charSet="utf-8" />
        <title>{title}</title>
        <style>{`${paperCss(paper)}\n${SCREEN_CSS}`}</style>
      </head>
      <body>
        {pages.map((page, n) => (
          <PaperPage key={n} paper={paper} page={page} />
        ))}
      </body>
    </html>,
  );
  return `<!doctype html>\n${markup}\n`;
}

/** The cut sheets of a verified plan, in the job's unit: on Letter for a job in inches, otherwise on A4. */
export function renderSheetsHtml(job: Job, plan: Plan, language: Language = "en", notes?: PlanNotes): string {
  const style = plainStyle(job, language);
  const name = job.name || translator("sheets", language)("plan");
  const paper = job.unit === "in" ? "Letter" : "A4";
  const printout = cutSheets(
    { name, date: new Date().toISOString(), layouts: sheetLayouts(job, plan, notes) },
    style,
    paper,
  );
  return printoutHtml(printout, name, style.language);
}
