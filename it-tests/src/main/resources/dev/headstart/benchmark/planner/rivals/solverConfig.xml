<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://www.optaplanner.org/xsd/solver">
  <solutionClass>dev.headstart.benchmark.planner.rivals.Supply</solutionClass>
  <entityClass>dev.headstart.benchmark.planner.rivals.Store</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>dev.headstart.benchmark.planner.rivals.SupplyConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>
  <constructionHeuristic/>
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
        <moveIteratorFactoryClass>dev.headstart.optaplanner.moves.HeadstartMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="bindingClass" value="dev.headstart.benchmark.planner.rivals.SupplyBinding"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
    </unionMoveSelector>
    <acceptor>
      <simulatedAnnealingStartingTemperature>0hard/30soft</simulatedAnnealingStartingTemperature>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
