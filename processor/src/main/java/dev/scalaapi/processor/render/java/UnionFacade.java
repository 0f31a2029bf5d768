package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ClassNames;
import java.util.ArrayList;
import java.util.List;

/** The facade of a union: a sealed class with a subclass for each branch. */
final class UnionFacade {
    /** The data of the template "union". */
    record Data(List<Branch> branches) {}

    /** {@code held} is the type of what it holds, or empty. */
    record Branch(int index, String branch, List<String> doc, String held) {}

    private UnionFacade() {}

    static Data of(JavaScope body, UnionModel model) {
        ClassNames.Inner inner = body.target().names().classes().inner(model.id());
        List<Branch> branches = new ArrayList<>();
        for (UnionModel.Branch branch : model.branches()) {
            Type held = branch.type();
            branches.add(new Branch(
                    branches.size(),
                    inner.branches().get(branches.size()),
                    body.comment(branch.meta().description()),
                    held == null ? "" : body.unboxed(held)));
        }
        if (body.target().keepsUnknown(model)) {
            branches.add(new Branch(
                    branches.size(),
                    inner.special(),
                    body.comment("A value whose discriminator the spec does not list."),
                    body.boxed(new Type.FreeForm())));
        }
        return new Data(branches);
    }
}
