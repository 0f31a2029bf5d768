package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Paging.Source;

/** A value of a response, and where the pager finds it. */
record Output(Field field, Source source) {
    static Output inBody(Field field) {
        return new Output(field, new Source.InBody(field.path()));
    }

    String key() {
        return field.key();
    }

    /** A header is text whatever it holds, and specs often say no more. */
    boolean mayBe(Field.Sort sort) {
        return field.mayBe(sort) || (source instanceof Source.InHeader && field.mayBe(Field.Sort.TEXT));
    }

    boolean fitsIn(Input input) {
        return input.field().takes(field) || (input.field().is(Field.Sort.NUMBER) && mayBe(Field.Sort.NUMBER));
    }
}
