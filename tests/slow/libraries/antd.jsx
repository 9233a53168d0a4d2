import * as A from "antd";

const STATUSES = ["success", "info", "warning", "error"];
const ITEMS = ["One", "Two"].map((key) => ({ key, label: key }));
const MENU = { items: ITEMS, selectedKeys: ["One"] };

export default function Page() {
  return (
    <A.Layout style={{ minHeight: "100vh" }}>
      <A.Layout.Header>
        <A.Menu theme="dark" mode="horizontal" disabledOverflow {...MENU} />
      </A.Layout.Header>
      <A.Flex vertical gap={16} style={{ padding: 16 }}>
        <A.Space>
          {["primary", "default", "dashed", "text", "link"].map((type) => (
            <A.Button key={type} type={type}>
              {type}
            </A.Button>
          ))}
          <A.Button type="primary" danger>
            Delete
          </A.Button>
          <A.Button danger>Remove</A.Button>
          <A.Typography.Link href="#">A link</A.Typography.Link>
          {["secondary", "success", "warning", "danger"].map((type) => (
            <A.Typography.Text key={type} type={type}>
              {type}
            </A.Typography.Text>
          ))}
        </A.Space>
        <A.Space>
          {STATUSES.map((type) => (
            <A.Alert key={type} showIcon type={type} title="Read this" />
          ))}
        </A.Space>
        <A.Space>
          {["default", "success", "processing", "warning", "error"].map((color) => (
            <A.Tag key={color} color={color}>
              {color}
            </A.Tag>
          ))}
          <A.Tag.CheckableTag checked>Chosen</A.Tag.CheckableTag>
          <A.Badge count={12}>
            <A.Avatar>AL</A.Avatar>
          </A.Badge>
          <A.Breadcrumb items={[{ title: "Home", href: "#" }, { title: "Here" }]} />
        </A.Space>
        <A.Card title="Settings">
          <A.Form layout="inline">
            <A.Form.Item label="Name" extra="A hint">
              <A.Input placeholder="Ada" />
            </A.Form.Item>
            <A.Form.Item label="Email" validateStatus="error" help="Try again">
              <A.Input value="ada" />
            </A.Form.Item>
            <A.Space wrap>
              <A.Select placeholder="Choose" />
              <A.DatePicker />
              <A.Checkbox checked>Ticked</A.Checkbox>
              <A.Radio checked>Chosen</A.Radio>
              <A.Switch checked checkedChildren="On" />
              <A.Switch />
              {["outline", "solid"].map((style) => (
                <A.Radio.Group
                  key={style}
                  optionType="button"
                  buttonStyle={style}
                  options={["Day", "Week"]}
                  value="Day"
                />
              ))}
              <A.Segmented options={["List", "Grid"]} />
            </A.Space>
          </A.Form>
          <A.Slider value={40} />
          <A.Progress percent={50} />
        </A.Card>
        <A.Tabs items={ITEMS} />
        <A.Steps current={1} items={["Cart", "Pay", "Done"].map((title) => ({ title }))} />
        <A.Flex gap={16} align="start">
          <div style={{ width: 240 }}>
            <A.Menu mode="inline" {...MENU} />
            <A.Menu mode="horizontal" disabledOverflow {...MENU} />
          </div>
          <A.Table
            columns={[{ title: "Order", dataIndex: "label" }]}
            dataSource={ITEMS}
            rowSelection={{ selectedRowKeys: ["One"] }}
            pagination={{ total: 120, current: 10 }}
          />
          <A.Calendar fullscreen={false} style={{ width: 300 }} />
        </A.Flex>
      </A.Flex>
    </A.Layout>
  );
}
