<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="TwoClasses">
      <MetaData>
        <Name>Two classes</Name><Contributor>Gleis</Contributor><Date>2026</Date><Country>None</Country>
        <Description>A made-up school with open splits, an open teacher slot and linked events</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon"><Name>Mon</Name></Day>
          <Day Id="Tue"><Name>Tue</Name></Day>
          <Day Id="Wed"><Name>Wed</Name></Day>
          <TimeGroup Id="NotLast"><Name>Starts of doubles</Name></TimeGroup>
        </TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/><TimeGroups><TimeGroup Reference="NotLast"/></TimeGroups></Time>
        <Time Id="Mon2"><Name>Mon2</Name><Day Reference="Mon"/><TimeGroups><TimeGroup Reference="NotLast"/></TimeGroups></Time>
        <Time Id="Mon3"><Name>Mon3</Name><Day Reference="Mon"/></Time>
        <Time Id="Tue1"><Name>Tue1</Name><Day Reference="Tue"/><TimeGroups><TimeGroup Reference="NotLast"/></TimeGroups></Time>
        <Time Id="Tue2"><Name>Tue2</Name><Day Reference="Tue"/><TimeGroups><TimeGroup Reference="NotLast"/></TimeGroups></Time>
        <Time Id="Tue3"><Name>Tue3</Name><Day Reference="Tue"/></Time>
        <Time Id="Wed1"><Name>Wed1</Name><Day Reference="Wed"/><TimeGroups><TimeGroup Reference="NotLast"/></TimeGroups></Time>
        <Time Id="Wed2"><Name>Wed2</Name><Day Reference="Wed"/><TimeGroups><TimeGroup Reference="NotLast"/></TimeGroups></Time>
        <Time Id="Wed3"><Name>Wed3</Name><Day Reference="Wed"/></Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType>
          <ResourceType Id="Class"><Name>Class</Name></ResourceType>
          <ResourceType Id="Room"><Name>Room</Name></ResourceType>
        </ResourceTypes>
        <ResourceGroups>
          <ResourceGroup Id="Teachers"><Name>Teachers</Name><ResourceType Reference="Teacher"/></ResourceGroup>
          <ResourceGroup Id="Classes"><Name>Classes</Name><ResourceType Reference="Class"/></ResourceGroup>
          <ResourceGroup Id="Rooms"><Name>Rooms</Name><ResourceType Reference="Room"/></ResourceGroup>
        </ResourceGroups>
        <Resource Id="T1"><Name>T1</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></Resource>
        <Resource Id="T2"><Name>T2</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></Resource>
        <Resource Id="T3"><Name>T3</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></Resource>
        <Resource Id="7a"><Name>7a</Name><ResourceType Reference="Class"/><ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups></Resource>
        <Resource Id="7b"><Name>7b</Name><ResourceType Reference="Class"/><ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups></Resource>
        <Resource Id="Lab"><Name>Lab</Name><ResourceType Reference="Room"/><ResourceGroups><ResourceGroup Reference="Rooms"/></ResourceGroups></Resource>
      </Resources>
      <Events>
        <EventGroups>
          <Course Id="Maths-7a"><Name>Maths 7a</Name></Course>
          <Course Id="Science-7a"><Name>Science 7a</Name></Course>
          <Course Id="Sport-7a"><Name>Sport 7a</Name></Course>
          <Course Id="Maths-7b"><Name>Maths 7b</Name></Course>
          <Course Id="Science-7b"><Name>Science 7b</Name></Course>
          <Course Id="Sport-7b"><Name>Sport 7b</Name></Course>
          <EventGroup Id="All"><Name>All</Name></EventGroup>
          <EventGroup Id="Sport"><Name>Sport</Name></EventGroup>
        </EventGroups>
        <Event Id="Maths7a">
          <Name>Maths</Name><Duration>3</Duration><Course Reference="Maths-7a"/>
          <Resources><Resource Reference="7a"/><Resource Reference="T1"/></Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="Science7a">
          <Name>Science</Name><Duration>3</Duration><Course Reference="Science-7a"/>
          <Resources><Resource Reference="7a"/><Resource><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource><Resource Reference="Lab"/></Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="Sport7a">
          <Name>Sport</Name><Duration>2</Duration><Course Reference="Sport-7a"/>
          <Resources><Resource Reference="7a"/><Resource Reference="T2"/></Resources>
          <EventGroups><EventGroup Reference="All"/><EventGroup Reference="Sport"/></EventGroups>
        </Event>
        <Event Id="Maths7b">
          <Name>Maths</Name><Duration>3</Duration><Course Reference="Maths-7b"/>
          <Resources><Resource Reference="7b"/><Resource Reference="T1"/></Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="Science7b">
          <Name>Science</Name><Duration>3</Duration><Course Reference="Science-7b"/>
          <Resources><Resource Reference="7b"/><Resource><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource><Resource Reference="Lab"/></Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="Sport7b">
          <Name>Sport</Name><Duration>2</Duration><Course Reference="Sport-7b"/>
          <Resources><Resource Reference="7b"/><Resource Reference="T3"/></Resources>
          <EventGroups><EventGroup Reference="All"/><EventGroup Reference="Sport"/></EventGroups>
        </Event>
      </Events>
      <Constraints>
        <AssignTimeConstraint Id="EveryLessonHasATime">
          <Name>EveryLessonHasATime</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
        </AssignTimeConstraint>
        <AssignResourceConstraint Id="EveryLessonHasATeacher">
          <Name>EveryLessonHasATeacher</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <Role>Teacher</Role>
        </AssignResourceConstraint>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>NoClashes</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="Teachers"/><ResourceGroup Reference="Classes"/><ResourceGroup Reference="Rooms"/></ResourceGroups></AppliesTo>
        </AvoidClashesConstraint>
        <SplitEventsConstraint Id="SinglesOrDoubles">
          <Name>SinglesOrDoubles</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <MinimumDuration>1</MinimumDuration><MaximumDuration>2</MaximumDuration><MinimumAmount>1</MinimumAmount><MaximumAmount>3</MaximumAmount>
        </SplitEventsConstraint>
        <PreferTimesConstraint Id="DoublesWithinADay">
          <Name>DoublesWithinADay</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="NotLast"/></TimeGroups><Duration>2</Duration>
        </PreferTimesConstraint>
        <SpreadEventsConstraint Id="OnceADay">
          <Name>OnceADay</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Maths-7a"/><EventGroup Reference="Science-7a"/><EventGroup Reference="Sport-7a"/><EventGroup Reference="Maths-7b"/><EventGroup Reference="Science-7b"/><EventGroup Reference="Sport-7b"/></EventGroups></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Tue"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Wed"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
          </TimeGroups>
        </SpreadEventsConstraint>
        <LinkEventsConstraint Id="SportTogether">
          <Name>SportTogether</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Sport"/></EventGroups></AppliesTo>
        </LinkEventsConstraint>
        <AvoidSplitAssignmentsConstraint Id="OneTeacherACourse">
          <Name>OneTeacherACourse</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Science-7a"/><EventGroup Reference="Science-7b"/></EventGroups></AppliesTo>
          <Role>Teacher</Role>
        </AvoidSplitAssignmentsConstraint>
        <LimitWorkloadConstraint Id="Workload">
          <Name>Workload</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></AppliesTo>
          <Minimum>0</Minimum><Maximum>6</Maximum>
        </LimitWorkloadConstraint>
        <DistributeSplitEventsConstraint Id="SomeDouble">
          <Name>SomeDouble</Name><Required>false</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <Duration>2</Duration><Minimum>1</Minimum><Maximum>2</Maximum>
        </DistributeSplitEventsConstraint>
        <LimitIdleTimesConstraint Id="NoGaps">
          <Name>NoGaps</Name><Required>false</Required><Weight>3</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mon"/><TimeGroup Reference="Tue"/><TimeGroup Reference="Wed"/></TimeGroups><Minimum>0</Minimum><Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
        <ClusterBusyTimesConstraint Id="AFreeDay">
          <Name>AFreeDay</Name><Required>false</Required><Weight>5</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mon"/><TimeGroup Reference="Tue"/><TimeGroup Reference="Wed"/></TimeGroups><Minimum>0</Minimum><Maximum>2</Maximum>
        </ClusterBusyTimesConstraint>
      </Constraints>
    </Instance>
  </Instances>
</HighSchoolTimetableArchive>
