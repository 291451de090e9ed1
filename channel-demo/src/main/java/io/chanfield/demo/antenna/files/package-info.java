/** The readers of antenna patterns. {@link io.chanfield.demo.antenna.files.PatternFile} tells the formats apart. */
package io.chanfield.demo.antenna.files;
