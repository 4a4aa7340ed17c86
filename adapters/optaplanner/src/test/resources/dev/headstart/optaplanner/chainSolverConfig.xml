<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://www.optaplanner.org/xsd/solver">
  <environmentMode>FULL_ASSERT</environmentMode>
  <solutionClass>dev.headstart.optaplanner.retail.Chain</solutionClass>
  <entityClass>dev.headstart.optaplanner.retail.Store</entityClass>
  <entityClass>dev.headstart.optaplanner.retail.Warehouse</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>dev.headstart.optaplanner.retail.ChainConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>dev.headstart.optaplanner.HeadstartPhase</customPhaseCommandClass>
    <customProperties>
      <property name="bindingClass" value="dev.headstart.optaplanner.retail.ChainBinding"/>
      <property name="gap" value="0%"/>
      <property name="seed" value="7"/>
      <property name="threads" value="1"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <scoreCalculationCountLimit>100</scoreCalculationCountLimit>
    </termination>
  </localSearch>
</solver>
