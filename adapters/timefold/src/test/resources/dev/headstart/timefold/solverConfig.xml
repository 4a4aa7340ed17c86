<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <environmentMode>FULL_ASSERT</environmentMode>
  <solutionClass>dev.headstart.timefold.hosting.Hosting</solutionClass>
  <entityClass>dev.headstart.timefold.hosting.Service</entityClass>
  <entityClass>dev.headstart.timefold.hosting.Server</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>dev.headstart.timefold.hosting.HostingConstraints</constraintProviderClass>
  </scoreDirectorFactory>

  <termination>
    <minutesSpentLimit>10</minutesSpentLimit>
  </termination>
  <customPhase>
    <customPhaseCommandClass>dev.headstart.timefold.HeadstartPhase</customPhaseCommandClass>
    <customProperties>
      <property name="bindingClass" value="dev.headstart.timefold.hosting.HostingBinding"/>
      <property name="stopSolverAtGap" value="1%"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch/>
</solver>
