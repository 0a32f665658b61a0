within IBPSBuilding.Functions;
function paneOptics "What identical uncoated panes do with a beam of sunlight"
  input Real cosIncidence;
  input Integer nPanes;
  input Real n "Refractive index";
  input Real extinction "Extinction coefficient times the thickness of a pane";
  output Real share[3]
    "Transmitted, absorbed towards the outer face, and absorbed towards the inner face";
protected
  Real cosOut = min(1, max(1e-4, cosIncidence));
  Real cosIn = sqrt(1 - (1 - cosOut^2)/n^2);
  Real passed = exp(-extinction/cosIn) "On one way through a pane";
  Real face[2] = {((cosOut - n*cosIn)/(cosOut + n*cosIn))^2, ((cosIn - n*cosOut)/(cosIn
          + n*cosOut))^2} "Reflectance of one face for each polarisation";
  Real tau "Transmittance of one pane";
  Real rho "Reflectance of one pane";
  Real forward "Light that leaves a pane inwards, per light that enters the room";
  Real backward "Light that arrives at it from inside";
  Real before "Light that arrives at it from outside";
  Real absorbed[2];
  Real depth "Place of a pane, from 0 at the outer face to 1 at the inner";
algorithm
  share := zeros(3);
  for p in 1:2 loop
    tau := passed*(1 - face[p])^2/(1 - (face[p]*passed)^2);
    rho := face[p]*(1 + passed*tau);
    forward := 1;
    backward := 0;
    absorbed := zeros(2);
    for i in nPanes:-1:1 loop
      before := (forward - rho*backward)/tau;
      depth := if nPanes == 1 then 0.5 else (i - 1)/(nPanes - 1);
      absorbed := absorbed + (1 - tau - rho)*(before + backward)*{1 - depth, depth};
      backward := rho*before + tau*backward;
      forward := before;
    end for;
    share := share + {1, absorbed[1], absorbed[2]}/(2*forward);
  end for;
  annotation (
    Documentation(
      info = "<html>
<p>Fresnel's equations and Bouguer's law, followed from the room outwards through all reflections between the panes.</p>
</html>"));
end paneOptics;
