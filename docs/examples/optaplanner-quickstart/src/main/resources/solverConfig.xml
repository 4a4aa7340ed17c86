<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://www.optaplanner.org/xsd/solver">
  <solutionClass>com.example.depots.SupplyPlan</solutionClass>
  <entityClass>com.example.depots.Shop</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>com.example.depots.SupplyConstraints</constraintProviderClass>
    <constraintStreamImplType>BAVET</constraintStreamImplType>
  </scoreDirectorFactory>

  <termination>
    <terminationClass>dev.headstart.optaplanner.GapTermination</terminationClass>
    <secondsSpentLimit>30</secondsSpentLimit>
  </termination>
  <customPhase>
    <customPhaseCommandClass>dev.headstart.optaplanner.HeadstartPhase</customPhaseCommandClass>
    <customProperties>
      <property name="bindingClass" value="com.example.depots.SupplyBinding"/>
      <property name="stopSolverAtGap" value="2%"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch/>
</solver>
