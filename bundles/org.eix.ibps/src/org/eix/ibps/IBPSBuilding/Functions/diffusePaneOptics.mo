within IBPSBuilding.Functions;
function diffusePaneOptics "paneOptics, averaged over light from all directions"
  input Integer nPanes;
  input Real n "Refractive index";
  input Real extinction "Extinction coefficient times the thickness of a pane";
  output Real share[3];
protected
  constant Integer steps = 20;
algorithm
  share := zeros(3);
  for i in 1:steps loop
    share := share + paneOptics((i - 0.5)/steps, nPanes, n, extinction)*(2*i - 1)/steps^2;
  end for;
end diffusePaneOptics;
