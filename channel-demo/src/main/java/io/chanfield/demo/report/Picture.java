package io.chanfield.demo.report;

/** Something that a page shows as a figure. */
public interface Picture {
    String html();
}
