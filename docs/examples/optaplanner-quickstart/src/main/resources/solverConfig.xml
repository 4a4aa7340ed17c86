<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://www.optaplanner.org/xsd/solver">
  <solutionClass>com.example.depots.SupplyPlan</solutionClass>
  <entityClass>com.example.depots.Shop</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>com.example.depots.SupplyConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>

  <customPhase>
    <customPhaseCommandClass>dev.headstart.optaplanner.HeadstartPhase</customPhaseCommandClass>
    <customProperties>
      <property name="bindingClass" value="com.example.depots.SupplyBinding"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <secondsSpentLimit>1</secondsSpentLimit>
    </termination>
  </localSearch>
</solver>
