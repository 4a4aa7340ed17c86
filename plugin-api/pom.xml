<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.headstart</groupId>
    <artifactId>headstart-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>headstart-api</artifactId>
  <name>Headstart API</name>
  <description>Problems, plans, witnesses, checkers, the SPI and the entry point.</description>

  <profiles>
    <!-- Mutation tests of the checkers: mvn -Pmutation -pl plugin-api test-compile -->
    <profile>
      <id>mutation</id>
      <properties>
        <!-- The classes on which a claim rests, as one regular expression. -DtargetClasses=NAME picks others. -->
        <targetClasses>~(?x) dev.headstart.(
          Verification|Claim|Ledger|Outcome|Promises|Guarantee|Certificate|spi.Promise
          |problem.(Evaluation|Proof|Quantities|Sense)
          |internal.(CostUnit|DirectedSum|Effort|Knapsacks|Preorder)
          |location.(Distance|Tree|SiteTree|internal.Cases|internal.Separations)
          |location.facility.(NetworkChecker|PlanCheck|PriceCheck|TreeCheck|Case|PaidPairs|CutCheck|CoverLogCheck
            |ShortageCheck|SiteBounds|Catchments|SiteIndex|BoxTree|Space|Geometry|PairCosts|CostRange|LaneTable
            |Prices|CutPrices|CoverLog|PriceTree|Shortage|Assignment|FacilityLocation)
          |location.multilevel.(RoutingChecker|TollCheck|Tolls|Sizes|Roster|Routing|MultilevelLocation)
          |location.profit.(SelectionChecker|Margins|ProfitTable|Roster|Selection|ProfitLocation)
          |location.continuous.(SitingChecker|BoxCheck|Geometry|Prices|Coordinates|Siting|ContinuousLocation)
          |replenishment.joint.(JointChecker|PlanCheck|PriceCheck|PeriodCheck|CaseCheck|CoverCheck|ShortageCheck
            |ItemBound|LotGrid|Truckloads|RequestTable|CostLimits|Timeline|Postponement|ItemTree
            |OrderPrices|FlowCovers|PeriodTree|CaseTree|Shortage|ItemShortage|OrderPlan)
          |replenishment.echelon.(DemandPrices|OrderTree|internal.(PriceCheck|Earnings|Network|RetailerStock))
          |replenishment.warehouse.(WarehouseChecker|WarehousePlan)
          |replenishment.distribution.(DistributionChecker|TransportCosts|DistributionPlan)
          |packing.bins.(BinChecker|PlanCheck|ShortageCheck|EnumerationCheck|Cover|JointCover|Valuation|WorthTable
            |WorthSearch|PricedItem|Measures|ItemPrices|ResourcePrices|PriceSets|SizeThreshold|Shortage|Pattern)
          |packing.circles.(CircleChecker|LayoutCheck|RuleCheck|PriceCheck|Room|Lengths|ClassPrices|RuleBound)
          )(\$.*)?</targetClasses>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <targetTests>
                <param>dev.headstart.*Test</param>
              </targetTests>
              <excludedTestClasses>
                <param>dev.headstart.WitnessLimitsTest</param>
              </excludedTestClasses>
              <excludedMethods>
                <param>toString</param>
                <param>hashCode</param>
                <param>equals</param>
              </excludedMethods>
              <!-- The second kind drops calls such as Math.nextUp and Math.min, which set the direction of rounding. -->
              <mutators>
                <param>DEFAULTS</param>
                <param>EXPERIMENTAL_ARGUMENT_PROPAGATION</param>
              </mutators>
              <outputFormats>
                <param>HTML</param>
                <param>XML</param>
              </outputFormats>
              <timeoutConstant>2500</timeoutConstant>
              <timeoutFactor>3</timeoutFactor>
              <jvmArgs>
                <param>-Xmx400m</param>
                <param>-XX:+UseSerialGC</param>
                <param>-XX:TieredStopAtLevel=1</param>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
