import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { byRow, refusals } from "../errors.ts";
import { id, name } from "../fields.ts";
import { found } from "../guards.ts";
import { nameKey } from "../text.ts";

const refusal = refusals("shop/settings");

export interface Grade {
  id: number;
  name: string;
}

export const gradesInput = z.array(z.strictObject({ id: id.optional(), name })).max(1000);

/** The best first. */
export function listGrades(db: Db): Grade[] {
  return db.all("SELECT id, name FROM grades WHERE NOT archived ORDER BY rank");
}

function isInUse(db: Db, gradeId: number): boolean {
  return (
    db.has("SELECT 1 FROM panels WHERE grade_id = ? AND state IN ('available', 'reserved')", gradeId) ||
    db.has(
      `SELECT 1 FROM order_lines l JOIN orders o ON o.id = l.order_id
       WHERE l.least_grade_id = ? AND NOT l.archived AND o.state IN ('quote', 'open')`,
      gradeId,
    )
  );
}

/** Takes the whole list, the best first. A grade that is left out is archived, unless stock or an order needs it. */
export function saveGrades(db: Db, grades: z.input<typeof gradesInput>): Grade[] {
  return db.transaction(() => {
    const old = listGrades(db);
    for (const grade of old.filter((each) => !grades.some((kept) => kept.id === each.id))) {
      if (isInUse(db, grade.id)) throw refusal("gradeInUse", { name: grade.name });
      db.update("grades", grade.id, { archived: 1 });
    }
    byRow(grades, (grade, rank) => {
      if (grades.slice(0, rank).some((earlier) => nameKey(earlier.name) === nameKey(grade.name))) {
        throw refusal("gradeTwice", { name: grade.name }, { field: "name" });
      }
      if (grade.id === undefined) db.insert("grades", { name: grade.name, rank });
      else db.update("grades", found(old.find((each) => each.id === grade.id)).id, { name: grade.name, rank });
    });
    return listGrades(db);
  });
}

function findGrade(db: Db, grade: string): number | undefined {
  return listGrades(db).find((each) => nameKey(each.name) === nameKey(grade))?.id;
}

function findArchivedGrade(db: Db, grade: string): number | undefined {
  return db.get<{ id: number }>("SELECT id FROM grades WHERE name = ?", grade)?.id;
}

/** A grade that is new to the shop goes last, where it can never pass for a better one. */
export function gradeForPanel(db: Db, grade: string): number | null {
  if (grade === "") return null;
  const known = findGrade(db, grade);
  if (known !== undefined) return known;
  const { rank } = db.one<{ rank: number }>("SELECT coalesce(max(rank), 0) + 1 AS rank FROM grades");
  return db.insert("grades", { name: grade, rank });
}

/** An order cannot ask for an unknown grade: a slip of the finger would let any stone through. */
export function gradeForOrder(db: Db, grade: string, gradeBefore?: string): number | null {
  if (grade === "") return null;
  const known = findGrade(db, grade) ?? (grade === gradeBefore ? findArchivedGrade(db, grade) : undefined);
  if (known === undefined) throw refusal("noSuchGrade", { name: grade }, { field: "leastGrade" });
  return known;
}
