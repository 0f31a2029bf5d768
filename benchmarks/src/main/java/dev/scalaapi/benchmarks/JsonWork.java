package dev.scalaapi.benchmarks;

/** One library's way with one payload. */
public interface JsonWork {
    Object decode();

    /** Gives a string or its UTF-8 bytes. */
    Object encode();
}
