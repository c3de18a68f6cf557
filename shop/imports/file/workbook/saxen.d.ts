// saxen ships no types. These are the parts of it that xml.ts uses.
declare module "saxen" {
  export function decode(text: string): string;
  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string> | false) => void): this;
    on(event: "closeTag" | "text" | "cdata", listener: (text: string) => void): this;
    on(event: "error" | "warn", listener: (fault: Error) => void): this;
    parse(xml: string): void;
  }
}
