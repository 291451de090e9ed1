package io.chanfield.demo.run;

/** How the tables of clusters and rays are written. */
public enum Format {
    CSV,
    NPY
}
