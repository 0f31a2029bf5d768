package dev.scalaapi.runtime.internal.shape;

/** Among the choices of a union that fit a value equally well, the one whose rank comes first is taken. */
public enum BranchRank {
    /** An enum. */
    LISTED,
    /** A model, an integer, or a string with a format. */
    SPECIFIC,
    /** A plain string or an exact number. */
    PLAIN,
    /** A floating-point number, which may round, and bytes, which plain text may pass for. */
    INEXACT,
    /** Free-form JSON. */
    ANY
}
