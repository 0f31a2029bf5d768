package dev.scalaapi.runtime.internal.json.io;

import com.github.plokhotnyuk.jsoniter_scala.core.ReaderConfig$;
import org.json4s.JNull$;

/** Explains a library that is too old. The processor does so first, but sees only the class path of its own module. */
public final class LibraryCheck {
    private LibraryCheck() {}

    @SuppressWarnings("ReturnValueIgnored") // The calls only have to link.
    public static void requireUsableVersions() {
        try {
            ReaderConfig$.MODULE$.withMaxCharBufSize(Integer.MAX_VALUE - 2);
        } catch (NoSuchMethodError | NoClassDefFoundError e) {
            throw new LinkageError(
                    "scalaapi needs jsoniter-scala-core 2.17.4 or later, and the class path has an older one or none.",
                    e);
        }
        try {
            JNull$.class.getName();
        } catch (NoClassDefFoundError e) {
            throw new LinkageError(
                    "scalaapi needs json4s-ast 4.0.0 or later, and the class path has an older one or none. Beside Spark 3,"
                            + " which needs json4s 3, relocate org.json4s in your shaded jar.",
                    e);
        }
    }
}
