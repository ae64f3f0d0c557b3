/** The weights of the nodes' values in the polynomial through them, at a place. */
export const lagrangeWeights = (nodes: readonly number[], place: number): number[] =>
  nodes.map((node) =>
    nodes.reduce((product, other) => (other === node ? product : (product * (place - other)) / (node - other)), 1),
  );
