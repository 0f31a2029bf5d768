package dev.scalaapi.runtime.support;

/** How a list or object is spelt in a parameter: OpenAPI 3's styles, and the tab-separated format of 2.0. */
public enum Style {
    SIMPLE,
    LABEL,
    MATRIX,
    FORM,
    SPACE_DELIMITED,
    PIPE_DELIMITED,
    TAB_DELIMITED,
    DEEP_OBJECT,
    /** As FORM, but nothing is percent-encoded. */
    COOKIE
}
