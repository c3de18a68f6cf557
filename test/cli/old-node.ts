/** Flags that make Node report version 20, so that the path for an old Node is taken on any machine. */
export const AS_NODE_20 = [
  "--import",
  'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.0.0"})',
];
