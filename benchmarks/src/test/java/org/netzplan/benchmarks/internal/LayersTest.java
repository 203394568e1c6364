package org.netzplan.benchmarks.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layers of all modules, stated once. It stands in this module since only this one sees all the others. */
class LayersTest {
    /**
     * By module, from the bottom up. A package may use only those in the entries before its own. Names count from the
     * module's {@code internal} package; "." is that package itself, and ".." the public one above it.
     */
    private static final Map<String, List<String>> LAYERS = Map.of(
            "schemas",
            List.of("api.terms versions", ".. decoder registry", "api"),
            "connection",
            List.of("api"),
            "engine",
            List.of(
                    "api.terms support",
                    "model",
                    "plant temporal",
                    "bound heuristic reason relax search",
                    "choice place",
                    "decide improve move",
                    "evolve explain shop steady",
                    "auto",
                    "api"),
            "planner",
            List.of(
                    "api.terms",
                    "support",
                    "time",
                    "site",
                    "orders",
                    "request",
                    "remainder verify",
                    "derive solve",
                    "report",
                    "concede",
                    "api",
                    ".."),
            "worker",
            List.of("api.terms health metrics", "backlog", "answer intake", "outbox", "kafka", "api"),
            "cli",
            List.of(
                    "solve text",
                    "json sheet",
                    "derive draft folder",
                    "benchmark plant report tasks",
                    "format gantt",
                    "api terminal",
                    "input",
                    "output",
                    "kafka",
                    "api.commands"),
            "sandbox",
            List.of("rig", ".", "drill"),
            "benchmarks",
            List.of(
                    "report rules",
                    "dispatch projects sets",
                    "harness load peer replanning",
                    "commands commands.projects commands.release crosscheck",
                    "commands.plants",
                    "."));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.netzplan");

    static Stream<String> modules() {
        return LAYERS.keySet().stream().sorted();
    }

    /** The sandbox is no door's user alone: the benchmarks build on all of it. */
    static Stream<String> modulesWithADoor() {
        return modules().filter(module -> !List.of("sandbox", "benchmarks").contains(module));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aPackageUsesOnlyThoseBelowIt(String module) {
        String root = "org.netzplan." + module;
        var rule = Architectures.layeredArchitecture().consideringOnlyDependenciesInLayers();
        List<String> below = List.of();
        for (String layer : LAYERS.get(module)) {
            List<String> names = List.of(layer.split(" "));
            for (String name : names) {
                var defined = rule.layer(name).definedBy(packageOf(root, name)).whereLayer(name);
                rule = below.isEmpty()
                        ? defined.mayNotAccessAnyLayer()
                        : defined.mayOnlyAccessLayers(below.toArray(String[]::new));
            }
            below = Stream.concat(below.stream(), names.stream()).toList();
        }
        rule.ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES.that(JavaClass.Predicates.resideInAPackage(root + "..")));
    }

    private static String packageOf(String root, String name) {
        return switch (name) {
            case ".." -> root;
            case "." -> root + ".internal";
            default -> root + ".internal." + name;
        };
    }

    @ParameterizedTest
    @MethodSource("modulesWithADoor")
    void otherModulesComeInByTheDoor(String module) {
        String root = "org.netzplan." + module;
        noClasses()
                .that()
                .resideOutsideOfPackage(root + "..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(root + ".internal..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage(root + ".internal.api..")))
                .check(CLASSES);
    }

    @Test
    void theVerifierSharesNothingWithTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("org.netzplan.planner.internal.verify")
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAPackage("org.netzplan.engine..")
                .check(CLASSES);
    }

    @Test
    void namesTellInternalClassesApart() {
        Map<String, List<String>> packages = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && type.getPackageName().contains(".internal"))
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getPackageName, Collectors.toList())));
        assertThat(packages.entrySet())
                .filteredOn(name -> name.getValue().size() > 1)
                .isEmpty();
    }
}
