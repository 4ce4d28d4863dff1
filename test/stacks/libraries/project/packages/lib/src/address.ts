export interface Address<Port> {
  port: Port;
}
