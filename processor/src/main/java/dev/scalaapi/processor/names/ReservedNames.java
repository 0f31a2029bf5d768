package dev.scalaapi.processor.names;

import java.util.Set;

/** The names that the languages, their libraries and our own code have taken. */
public final class ReservedNames {
    /** Keywords of Scala 2 and 3, and the soft ones that mislead a parser where our names stand. */
    private static final Set<String> SCALA_KEYWORDS = words(
            "abstract case catch class def do else enum export extends false final finally for forSome given if implicit"
                    + " import lazy macro match new null object override package private protected return sealed super then"
                    + " this throw trait true try type val var while with yield using inline erased extension");

    private static final Set<String> JAVA_KEYWORDS = words(
            "abstract assert boolean break byte case catch char class const continue default do double else enum extends"
                    + " false final finally float for goto if implements import instanceof int interface long native new null"
                    + " package private protected public return short static strictfp super switch synchronized this throw"
                    + " throws transient true try void volatile while yield");

    /** Members of every Scala and Java object, and the one that we add. */
    static final Set<String> OF_OBJECTS = words(
            "toString hashCode equals getClass notify notifyAll wait clone finalize eq ne synchronized isInstanceOf"
                    + " asInstanceOf writeReplace readResolve asJava");

    static final Set<String> OF_CASE_CLASSES = words(
            "copy canEqual productArity productElement productElementName productElementNames productIterator productPrefix");

    /** Members of generated clients, services and operation tables. */
    static final Set<String> OF_APIS = words("client config apiInfo tagName operationsByName declaredOperations");

    /** Static methods of the Java clients and services. */
    static final Set<String> OF_JAVA_APIS = words("create routes");

    /** Windows cannot have files with these names. */
    static final Set<String> DEVICES = words(
            "Con Prn Aux Nul Com1 Com2 Com3 Com4 Com5 Com6 Com7 Com8 Com9 Lpt1 Lpt2 Lpt3 Lpt4 Lpt5 Lpt6 Lpt7 Lpt8 Lpt9");

    /** The capitalised names that every Scala file sees, from scala, Predef and java.lang, exceptions aside. */
    private static final Set<String> PREDEFINED = words(
            "Any AnyRef AnyVal App Array ArrowAssoc BigDecimal BigInt Boolean BufferedIterator Byte Char Cloneable Console"
                    + " Conversion Double DummyImplicit Dynamic Either Ensuring Enumeration Equals Equiv Error Exception Float"
                    + " Fractional Function IArray IndexedSeq Int Integral Iterable IterableOnce Iterator LazyList Left List"
                    + " Long Manifest Map Matchable Nil NoManifest None Nothing Null Numeric Option OptManifest Ordered Ordering"
                    + " PartialFunction PartialOrdering PartiallyOrdered Predef Product Proxy Range Right Selectable Seq"
                    + " Serializable Set Short Singleton Some Specializable Stream String StringBuilder StringContext Symbol"
                    + " Throwable Traversable TraversableOnce Tuple Unit ValueOf Vector Appendable AutoCloseable Character"
                    + " CharSequence Class ClassLoader Comparable Deprecated Enum Integer Math Module Number Object Override"
                    + " Package Process ProcessBuilder Readable Record Runnable Runtime StrictMath StringBuffer"
                    + " SuppressWarnings System Thread ThreadLocal Void");

    private ReservedNames() {}

    /** The name as Scala source has it. */
    public static String inScala(String name) {
        return SCALA_KEYWORDS.contains(name) ? "`" + name + "`" : name;
    }

    /** The name as Java source has it. */
    public static String inJava(String name) {
        return JAVA_KEYWORDS.contains(name) ? name + "_" : name;
    }

    public static boolean isPredefined(String name) {
        return PREDEFINED.contains(name);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
