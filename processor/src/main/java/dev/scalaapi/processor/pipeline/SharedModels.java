package dev.scalaapi.processor.pipeline;

import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.names.ModelMatcher;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.read.ApiReader;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.split.SplitSpec;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Settings;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** Applies the element {@code modelsFrom}: models that another annotated package has are not generated again. */
final class SharedModels {
    private SharedModels() {}

    static void borrow(Settings settings, Locator locator, Api api, Names names, Problems problems) {
        for (String entry : settings.annotation().modelsFrom()) {
            int equals = entry.indexOf('=');
            String home = entry.substring(0, Math.max(0, equals)).strip();
            if (!SourceVersion.isName(home) || home.equals(settings.packageName())) {
                problems.error(
                        Location.NONE,
                        "modelsFrom has \"" + entry + "\", but each entry is another annotated package=its spec,"
                                + " such as \"com.acme.common=common.yaml\"");
                continue;
            }
            // The other package's own build reports its warnings.
            Problems theirProblems = new Problems();
            read(entry.substring(equals + 1).strip(), settings, locator, theirProblems)
                    .ifPresent(theirs -> borrow(home, theirs, settings, api, names, problems));
            theirProblems.all().stream().filter(Problem::error).forEach(problems::add);
        }
    }

    private static Optional<Api> read(String spec, Settings settings, Locator locator, Problems problems) {
        Documents documents = new Documents(locator, problems);
        return SplitSpec.load(spec, List.of(), locator, documents, problems)
                .flatMap(whole -> ApiReader.read(whole.root(), documents, false, settings.edition(), problems));
    }

    private static void borrow(String home, Api theirs, Settings settings, Api api, Names names, Problems problems) {
        ModelMatcher matcher = new ModelMatcher(api, theirs);
        Names theirNames = Names.of(theirs, settings.annotation().nameMappings(), settings.edition(), new Problems());
        names.classes().borrow(home, theirNames.classes(), matcher.matched());
        for (Model model : matcher.differing()) {
            problems.warning(
                    model.meta().location(),
                    "\"" + model.origin().name() + "\" has another shape in " + home
                            + ", so it gets a class of its own");
        }
        if (matcher.matched().isEmpty() && matcher.differing().isEmpty()) {
            problems.warning(Location.NONE, "modelsFrom names " + home + ", which has none of this spec's schemas");
        }
    }
}
