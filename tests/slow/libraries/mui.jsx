import * as M from "@mui/material";

const STATUSES = ["success", "info", "warning", "error"];
const COLORS = ["primary", "secondary", ...STATUSES];

function Row({ children }) {
  return (
    <M.Stack direction="row" spacing={2} sx={{ alignItems: "center" }}>
      {children}
    </M.Stack>
  );
}

export default function Page() {
  return (
    <M.Stack spacing={2} sx={{ p: 2 }}>
      <M.AppBar position="static">
        <M.Toolbar>
          <M.Typography variant="h6">Orders</M.Typography>
          <M.Button color="inherit">Sign out</M.Button>
        </M.Toolbar>
      </M.AppBar>
      {["contained", "outlined", "text"].map((variant) => (
        <Row key={variant}>
          {COLORS.map((color) => (
            <M.Button key={color} variant={variant} color={color}>
              {color}
            </M.Button>
          ))}
        </Row>
      ))}
      {["filled", "outlined"].map((variant) => (
        <Row key={variant}>
          {COLORS.map((color) => (
            <M.Chip key={color} variant={variant} color={color} label={color} />
          ))}
        </Row>
      ))}
      {["standard", "filled", "outlined"].map((variant) => (
        <Row key={variant}>
          {STATUSES.map((severity) => (
            <M.Alert key={severity} variant={variant} severity={severity}>
              Read this
            </M.Alert>
          ))}
        </Row>
      ))}
      <M.Card sx={{ p: 2 }}>
        <Row>
          <M.TextField focused label="Name" defaultValue="Ada" helperText="A hint" />
          <M.TextField error label="Email" defaultValue="ada" helperText="Try again" />
          <M.TextField variant="filled" label="Town" />
          <M.FormControlLabel control={<M.Checkbox checked />} label="Ticked" />
          <M.Radio checked />
          <M.Switch checked />
          <M.Slider value={40} sx={{ width: 100 }} />
        </Row>
      </M.Card>
      <Row>
        <M.Link href="#">A link</M.Link>
        <M.Typography color="primary">Brand text</M.Typography>
        <M.Typography color="textSecondary">Quiet text</M.Typography>
        <M.Badge color="primary" badgeContent={12}>
          <M.Avatar>AL</M.Avatar>
        </M.Badge>
        <M.Fab color="primary" variant="extended">
          New
        </M.Fab>
        <M.ToggleButton selected color="primary" value="on">
          Bold
        </M.ToggleButton>
        <M.Pagination count={12} page={10} color="primary" />
        <M.Pagination count={12} page={10} color="primary" variant="outlined" />
      </Row>
      <M.Tabs value={0}>
        <M.Tab label="One" />
        <M.Tab label="Two" />
      </M.Tabs>
      <M.Stepper activeStep={1}>
        {["Cart", "Pay", "Done"].map((step) => (
          <M.Step key={step}>
            <M.StepLabel>{step}</M.StepLabel>
          </M.Step>
        ))}
      </M.Stepper>
      <M.LinearProgress variant="determinate" value={50} />
      <M.Paper elevation={8}>
        <M.ListItemButton selected>
          <M.ListItemText primary="Selected" secondary="With a note" />
        </M.ListItemButton>
        <M.Table>
          <M.TableBody>
            <M.TableRow selected>
              <M.TableCell>A row</M.TableCell>
            </M.TableRow>
          </M.TableBody>
        </M.Table>
      </M.Paper>
      <M.BottomNavigation showLabels value={0}>
        <M.BottomNavigationAction label="Home" />
        <M.BottomNavigationAction label="Account" />
      </M.BottomNavigation>
      <M.SnackbarContent message="Saved" />
    </M.Stack>
  );
}
