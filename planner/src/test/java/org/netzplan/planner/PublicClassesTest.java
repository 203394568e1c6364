package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a program could link to in release 1 is still there. {@link Signatures} made the list from its jars. */
class PublicClassesTest {
    /** Each paragraph is the name of a class, and then its signatures. */
    static Stream<Named<List<String>>> releaseOne() throws IOException {
        String list = Files.readString(Path.of("src/test/resources/public-classes-1.txt"));
        return Stream.of(list.split("\\R\\R"))
                .map(paragraph -> paragraph.lines().toList())
                .map(lines -> Named.of(lines.get(0), lines));
    }

    @ParameterizedTest
    @MethodSource("releaseOne")
    void keepsEverySignature(List<String> lines) throws ClassNotFoundException {
        List<String> present = Signatures.of(Class.forName(lines.get(0)));
        assertThat(lines.stream().skip(1).filter(line -> !present.contains(line)))
                .as("what %s has lost", lines.get(0))
                .isEmpty();
    }
}
