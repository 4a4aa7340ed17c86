<?xml version="1.0" encoding="UTF-8"?>
<!-- No namespace: OptaPlanner would validate against /solver.xsd, and Timefold has a file of that name too. -->
<solver>
  <solutionClass>dev.headstart.benchmark.planner.rivals.Supply</solutionClass>
  <entityClass>dev.headstart.benchmark.planner.rivals.Store</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>dev.headstart.benchmark.planner.rivals.SupplyConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <bestScoreFeasible>true</bestScoreFeasible>
    </termination>
    <acceptor>
      <entityTabuSize>5</entityTabuSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>2000</acceptedCountLimit>
    </forager>
  </localSearch>
  <localSearch>
    <unionMoveSelector>
      <changeMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
      </changeMoveSelector>
      <swapMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
      </swapMoveSelector>
      <moveIteratorFactory>
        <fixedProbabilityWeight>0.05</fixedProbabilityWeight>
        <moveIteratorFactoryClass>dev.headstart.optaplanner.HeadstartMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="bindingClass" value="dev.headstart.benchmark.planner.rivals.SupplyBinding"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
    </unionMoveSelector>
    <acceptor>
      <!-- About a tenth of what a store costs. The benchmark works it out for each instance. -->
      <simulatedAnnealingStartingTemperature>0hard/30soft</simulatedAnnealingStartingTemperature>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
