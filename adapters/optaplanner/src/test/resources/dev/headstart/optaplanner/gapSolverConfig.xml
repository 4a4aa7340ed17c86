<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://www.optaplanner.org/xsd/solver">
  <solutionClass>dev.headstart.optaplanner.retail.Chain</solutionClass>
  <entityClass>dev.headstart.optaplanner.retail.Store</entityClass>
  <entityClass>dev.headstart.optaplanner.retail.Warehouse</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>dev.headstart.optaplanner.retail.ChainConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>

  <termination>
    <terminationClass>dev.headstart.optaplanner.GapTermination</terminationClass>
    <minutesSpentLimit>10</minutesSpentLimit>
  </termination>
  <customPhase>
    <customPhaseCommandClass>dev.headstart.optaplanner.HeadstartPhase</customPhaseCommandClass>
    <customProperties>
      <property name="bindingClass" value="dev.headstart.optaplanner.retail.ChainBinding"/>
      <property name="stopSolverAtGap" value="1%"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch/>
</solver>
