import { describe, expect, test } from "vitest";
import { fence, render, SAND } from "./render.js";

const ANSWERS = /155\.[12]|2\.33|44\.3|0\.333/;
const CHOICES = "choices: [77.6, 155.2, 310.3, 1397]";

/** The coordinates of a drawing are any numbers at all, and tell nothing. */
const withoutGeometry = (html: string) =>
  html.replace(/ (d|points|transform|viewBox|[cd]?[xy][12]?)="[^"]*"/g, "");

describe("the questions edition", () => {
  const questions = (source: string) => render(source, { edition: "questions" });

  test("tells a student the method and the defaults on which the key rests", () => {
    const source = fence("question: Find the thrust.", "state: passive", "water: 2", ...SAND);
    expect(questions(source).texts(".wall-data")[0]).toMatch(/passive state by Rankine.*9\.81/s);
  });

  test("has the statement and the wall, and no answer anywhere", () => {
    const source = [
      "# A thrust of `wall:sand.P`\n",
      fence(
        "id: sand",
        "question: Show that the pressure is `wall:p(7)`.",
        ...SAND,
        "erratum: { y: 3 m }",
      ),
      "| K |\n| - |\n| `wall:K` |",
    ].join("\n");
    expect(render(source).html).toMatch(ANSWERS);
    const { html, all } = questions(source);
    expect(all("figure")).toHaveLength(1);
    expect(all(".wall-blank")).toHaveLength(3);
    expect(withoutGeometry(html)).not.toMatch(ANSWERS);
  });

  test("keeps a missed expectation and a faulty block's source to itself", () => {
    const { html, all, file } = questions(
      fence(...SAND, "expect: { P: 140 }") + fence("heigth: 7", "expect: { P: 155.2 }"),
    );
    expect(all(".wall-error")).toHaveLength(2);
    expect(withoutGeometry(html)).not.toMatch(ANSWERS);
    expect(file.messages[0]!.reason).toMatch(ANSWERS);
  });

  test("does not give away an unknown, here or in a block that inherits it", () => {
    // ½ × ⅓ × 18 × x² = 100 gives x = 5.774.
    const find = "find: { unknown: x, between: [1 m, 9 m], where: P = 100 kN/m }";
    const source =
      fence("id: a", "height: x", "soil: { gamma: 18, phi: 30 }", find) +
      fence("extends: a", "surcharge: 10");
    expect(render(source).html).toContain("5.774");
    expect(withoutGeometry(questions(source).html)).not.toContain("5.77");
  });

  test("shows a given value in prose", () => {
    const { texts } = questions(
      fence("let: { h: 7.25 m }", "question: It is `wall:h` high.", "height: h", SAND[1]!),
    );
    expect(texts(".wall-value")).toEqual(["7.25 m"]);
  });

  test("lists the choices alike", () => {
    const { texts, html } = questions(fence(...SAND, CHOICES));
    expect(texts(".wall-choices")[0]!.split("\n")).toHaveLength(4);
    expect(html).not.toMatch(/right option|answer/);
  });
});

test("the key has the answers and the right letter, and no working", () => {
  const { texts, all } = render(fence(...SAND, CHOICES), { edition: "answers" });
  expect(texts(".wall-answer")[0]).toMatch(/155\.2 kN\/m[^]*\(b\)/i);
  expect([...all("figure"), ...all(".wall-step")]).toEqual([]);
});

describe("the practice edition", () => {
  const practice = (source: string) => render(source, { edition: "practice" });

  test("has a field for each answer, and the whole solution in closed stages", () => {
    const { all, html } = practice(fence(...SAND));
    expect(all(".wall-field").map(({ properties }) => properties.dataWallAnswer)).toEqual([
      "P",
      "y",
    ]);
    expect(all(".wall-step")).toHaveLength(render(fence(...SAND)).all(".wall-step").length);
    expect(withoutGeometry(html.slice(0, html.indexOf("<details")))).not.toMatch(ANSWERS);
  });

  test("offers choices as radio buttons", () => {
    const types = practice(fence(...SAND, CHOICES))
      .all("input")
      .map(({ properties }) => properties.type);
    expect(types).toEqual(["radio", "radio", "radio", "radio", "text"]);
  });

  test("covers a result in prose", () => {
    expect(practice(`${fence(...SAND)}\n\`wall:P\``).texts(".wall-covered")).toEqual([
      "155.2 kN/m",
    ]);
  });
});
