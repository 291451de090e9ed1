/** Named random fields over links, from any provider: over the terminal alone, or reciprocal over a pair. */
package io.chanfield.demo.fields;
