/** Self-contained HTML pages, with the one chart type and the one table type that every report shares. */
package io.chanfield.demo.report;
