package dev.headstart.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.headstart.Headstart;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/benchmark/") && !location.contains("-tests.jar"))
            .importPackages("dev.headstart");

    @Test
    void nothingOutsideTheAlgorithmsDependsOnThem() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.headstart.impl..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.headstart.impl..")
                .check(PRODUCT);
    }

    @Test
    void algorithmsDoNotBorrowTheCheckersArithmetic() {
        noClasses()
                .that()
                .resideInAPackage("dev.headstart.impl..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.headstart.internal..")
                .check(PRODUCT);
    }

    @Test
    void onePackageTouchesOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.headstart.impl.ortools")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.optaplanner                  | optaplanner
            ai.timefold                      | timefold
            picocli                          | cli
            java.net.http                    | erp
            dev.headstart.cli                | cli
            dev.headstart.erp                | erp cli
            dev.headstart.files              | files report erp cli
            dev.headstart.report             | report cli
            dev.headstart.planner            | planner binding optaplanner timefold
            dev.headstart.optaplanner        | optaplanner cli
            dev.headstart.optaplanner.models | optaplanner.models cli
            dev.headstart.timefold           | timefold
            dev.headstart.testkit            | testkit
            """)
    void aPackageIsUsedOnlyWhereItBelongs(String used, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(Stream.of(users.split(" "))
                        .map(user -> "dev.headstart." + user + "..")
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used + "..")
                .check(PRODUCT);
    }

    @Test
    void anInternalPackageIsUsedOnlyInItsModule() {
        List<String> crossings = PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> isInternal(use.getTargetClass()))
                .map(use -> module(use.getOriginClass()) + " uses " + module(use.getTargetClass()))
                .filter(use -> !use.matches("(.*) uses \\1"))
                .distinct()
                .toList();

        assertThat(crossings).containsExactlyInAnyOrder("optaplanner uses planner", "timefold uses planner");
    }

    private static boolean isInternal(JavaClass type) {
        return type.getBaseComponentType()
                .getPackageName()
                .matches("dev\\.headstart\\.(.*\\.)?(internal|impl)(\\..*)?");
    }

    private static String module(JavaClass type) {
        String name = type.getBaseComponentType().getPackageName().replace(".binding", ".planner") + ".";
        return Stream.of("impl files report erp cli planner optaplanner.models optaplanner timefold testkit".split(" "))
                .filter(module -> name.startsWith("dev.headstart." + module + "."))
                .findFirst()
                .orElse("api");
    }

    @Test
    void noPublicSignatureNamesATypeThatIsNotExported() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type :
                PRODUCT.stream().filter(ArchitectureTest::isExported).toList()) {
            Stream<JavaClass> above = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                    .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
            Stream<JavaClass> named = type.getMembers().stream()
                    .filter(member -> isVisible(member.getModifiers()))
                    .flatMap(member -> member.getAllInvolvedRawTypes().stream());
            Stream.concat(above, named)
                    .filter(other -> other.getPackageName().startsWith("dev.headstart") && !isExported(other))
                    .distinct()
                    .forEach(other -> leaks.add(type.getName() + " names " + other.getName()));
        }

        assertThat(leaks).isEmpty();
    }

    private static boolean isExported(JavaClass type) {
        return !isInternal(type)
                && isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    @Test
    void theAdaptersForFilesExportNoConstructor() {
        assertThat(PRODUCT.stream()
                        .filter(type -> isExported(type) && module(type).matches("files|report|erp|cli"))
                        .flatMap(type -> type.getConstructors().stream())
                        .filter(constructor -> isVisible(constructor.getModifiers())))
                .isEmpty();
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyProviderIsRegisteredForTheClassPathAndTheModulePath() throws IOException {
        Headstart headstart = Headstart.load();
        assertRegistered(Algorithm.class, headstart.algorithms(), "plugin-impl");
        assertRegistered(ProblemType.class, headstart.problemTypes(), "plugin-api");
    }

    private static void assertRegistered(Class<?> service, List<?> loaded, String module) throws IOException {
        List<String> written = PRODUCT.stream()
                .filter(type ->
                        type.isAssignableTo(service) && !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getName)
                .toList();
        Path descriptor = Path.of(System.getProperty("headstart.root"), module, "target/classes/module-info.class");
        assertThat(loaded.stream().map(provider -> provider.getClass().getName()))
                .containsExactlyInAnyOrderElementsOf(written);
        assertThat(ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(descriptor)))
                        .provides())
                .flatMap(ModuleDescriptor.Provides::providers)
                .containsExactlyInAnyOrderElementsOf(written);
    }
}
