package dev.scalaapi.processor.pipeline;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.editions.Editions;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.split.SplitSpec;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.ModelSource;
import dev.scalaapi.processor.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Applies the element {@code modelsFrom}: models that another annotated package has are not generated again. */
final class SharedModels {
    private final PackagePlan plan;
    private final CatalogBuilder ours;
    private final Problems problems;

    /** Each of our models that has a namesake which cannot be shared, and why. */
    private final List<Map.Entry<Model, String>> refusals = new ArrayList<>();

    private SharedModels(PackagePlan plan, CatalogBuilder ours, Problems problems) {
        this.plan = plan;
        this.ours = ours;
        this.problems = problems;
    }

    static void borrow(
            PackagePlan plan, CatalogBuilder ours, Locator locator, Predicate<String> classExists, Problems problems) {
        Settings settings = plan.settings();
        SharedModels shared = new SharedModels(plan, ours, problems);
        for (String entry : settings.annotation().modelsFrom()) {
            ModelSource source = ModelSource.parse(entry).orElse(null);
            if (source == null || source.packageName().equals(settings.packageName())) {
                problems.error(
                        Location.NONE,
                        "modelsFrom has \"" + entry + "\", but each entry is another annotated package=its spec,"
                                + " such as \"com.acme.common=common.yaml\"");
                continue;
            }
            Optional.ofNullable(settings.catalogs().get(source.packageName()))
                    .map(ModelCatalog::parse)
                    .or(() -> shared.guess(source, locator, classExists))
                    .ifPresent(theirs -> shared.borrowFrom(source.packageName(), theirs));
        }
        shared.reportRefusals();
    }

    private void borrowFrom(String home, ModelCatalog theirs) {
        ModelCatalog wanted = ours.build(id -> true);
        if ((wanted.hasCodecs() && !theirs.hasCodecs()) || (wanted.hasFacades() && !theirs.hasFacades())) {
            problems.warning(
                    Location.NONE,
                    "modelsFrom names " + home + ", which has no " + (theirs.hasCodecs() ? "Java facades" : "codecs")
                            + ". This package needs them, so no model is shared");
            return;
        }
        CatalogMatcher matcher = new CatalogMatcher(wanted, theirs);
        matcher.matched().forEach((index, theirIndex) -> {
            ModelCatalog.Entry there = theirs.entries().get(theirIndex);
            plan.names()
                    .classes()
                    .borrow(ours.modelAt(index).id(), there.home().isEmpty() ? home : there.home(), there.className());
        });
        matcher.differing().forEach((index, theirIndex) -> {
            boolean exists = !theirs.entries().get(theirIndex).shape().isEmpty();
            refusals.add(
                    Map.entry(ours.modelAt(index), (exists ? "has another shape in " : "is not generated in ") + home));
        });
        Set<String> schemas = theirs.entries().stream()
                .map(ModelCatalog.Entry::schema)
                .filter(schema -> !schema.isEmpty())
                .collect(Collectors.toSet());
        if (plan.whole().models().values().stream()
                .map(CatalogBuilder::schemaOf)
                .noneMatch(schemas::contains)) {
            problems.warning(Location.NONE, "modelsFrom names " + home + ", which has none of this spec's schemas");
        }
    }

    /** A later entry may have what an earlier one has not. */
    private void reportRefusals() {
        for (Map.Entry<Model, String> refusal : refusals) {
            Model model = refusal.getKey();
            if (plan.owns(model)) {
                problems.warning(
                        model.meta().location(),
                        "\"" + model.origin().name() + "\" " + refusal.getValue() + ", so it gets a class of its own");
            }
        }
    }

    /** Earlier releases wrote no catalog. All that can be checked of their classes is that they exist. */
    private Optional<ModelCatalog> guess(ModelSource source, Locator locator, Predicate<String> classExists) {
        String home = source.packageName();
        Settings settings = plan.settings();
        GenerateScalaApi annotation = settings.annotation();
        return read(source.spec(), locator).map(plan.scalars()::marking).map(api -> {
            problems.warning(
                    Location.NONE,
                    "modelsFrom cannot tell what " + home + " generated, and assumes that its classes come from \""
                            + source.spec() + "\" as it stands, with the elements of this package."
                            + " If an earlier scalaapi built it, build it again with this one");
            Names names = Names.of(api, annotation.nameMappings(), settings.edition(), new Problems());
            ClassNames classes = names.classes();
            return new CatalogBuilder(new PackagePlan(settings, api, api, names, plan.scalars()))
                    .build(id -> classExists.test(
                            annotation.javaFacades()
                                    ? home + ".javadsl.model." + classes.simple(id)
                                    : home + ".model." + classes.scalaPath(id).get(0)));
        });
    }

    /** The other package's own build reports its warnings. */
    private Optional<Api> read(String spec, Locator locator) {
        Problems found = new Problems();
        Documents documents = new Documents(locator, found);
        Optional<Api> api = SplitSpec.load(spec, List.of(), locator, documents, found)
                .flatMap(whole -> Editions.read(
                        whole.root(),
                        documents,
                        false,
                        plan.settings().edition(),
                        plan.settings().checksFormats(),
                        List.of(),
                        found));
        found.all().stream().filter(Problem::error).forEach(problems::add);
        return api.filter(unused -> !found.hasErrors());
    }
}
