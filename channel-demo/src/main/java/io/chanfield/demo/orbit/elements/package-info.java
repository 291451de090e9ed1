/** Mean orbital elements: their files, and SGP4, which turns them into positions. */
package io.chanfield.demo.orbit.elements;
