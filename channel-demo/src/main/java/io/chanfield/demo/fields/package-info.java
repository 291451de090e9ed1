/** Named random fields over links, from any provider: over the terminal alone, or reciprocal over two vehicles. */
package io.chanfield.demo.fields;
