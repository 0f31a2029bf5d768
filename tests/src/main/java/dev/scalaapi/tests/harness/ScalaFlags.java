package dev.scalaapi.tests.harness;

import java.util.List;

/** What a Scala compiler is to warn of. With either set, a warning is an error. */
public enum ScalaFlags {
    /** A careful build that enables no language feature. */
    LINT("-Xlint -deprecation -feature", "-deprecation -feature"),

    /**
     * The default mode of sbt-tpolecat 0.5.5, from {@code ScalacOptions.default} in scalac-options 0.1.11. It is meant
     * for generated code, so a test's own Scala may still ignore a result or a parameter.
     */
    TPOLECAT(
            // -Xlint stands for all the lints that sbt-tpolecat lists one by one, and a few more.
            """
            -Xlint -feature -unchecked -language:existentials -language:experimental.macros -language:implicitConversions
            -Wdead-code -Wextra-implicit -Wnumeric-widen -Wvalue-discard -Wnonunit-statement
            -Wunused:nowarn,implicits,explicits,imports,locals,params,patvars,privates
            -Wconf:src=src/main/scala/.*&cat=w-flag:s,src=src/main/scala/.*&cat=unused:s
            -Wconf:src=src/main/scala/.*&cat=other-pure-statement:s""",
            // Without kind-projector, which changes only what parses, and whose flag differs between versions.
            """
            -deprecation -feature -unchecked -language:experimental.macros -language:implicitConversions
            -Ycheck-all-patmat -Wvalue-discard -Wnonunit-statement
            -Wunused:implicits,explicits,imports,locals,params,patvars,privates
            -Wconf:src=src/main/scala/.*&msg=unused|discarded:s""");

    private final String scala2;
    private final String scala3;

    ScalaFlags(String scala2, String scala3) {
        this.scala2 = scala2;
        this.scala3 = scala3;
    }

    public List<String> forScala2() {
        return List.of((scala2 + " -Werror").split("\\s+"));
    }

    public List<String> forScala3() {
        return List.of((scala3 + " -Werror -color:never").split("\\s+"));
    }
}
