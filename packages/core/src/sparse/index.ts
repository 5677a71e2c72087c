export { formatProduct, formatProductLatex } from './format-product.js';
export { Polynomial, type Term } from './polynomial.js';
